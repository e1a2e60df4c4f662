"""Ctrl-C at any point leaves a cache usable at once, with all that it held."""

import subprocess
import sys
import threading
from concurrent.futures import Future

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import skentropy as se
from skentropy._cache import store as cache_store
from tests.helpers import ROOT, noise

# Some interrupts fall in a finaliser, from which Python cannot raise.
pytestmark = pytest.mark.filterwarnings(
    "error::RuntimeWarning", "ignore::pytest.PytestUnraisableExceptionWarning"
)

X = noise(6, 2, 200)
PATIENCE = 30
NEIGHBOUR = """
import sys
from tests.cache.test_interrupts import *
cache_store.LEASE_SECONDS = 3600
for path in sys.stdin:
    print(*run(se.FeatureCache(path.strip())), flush=True)
"""


def mse(cache):
    return se.MultiscaleEntropy(2, r=0.5, cache=cache).fit(X)


def run(cache):
    """Check that the first windows are still there, and then all the rows."""
    before = cache.hits
    mse(cache).transform(X[:2])
    n_kept = cache.hits - before
    assert_array_equal(mse(cache).transform(X), mse(None).transform(X))
    return "kept", str(n_kept)


def soon(function, *arguments):
    """Call in another thread, so that a hang fails the test instead of stalling it."""
    outcome = Future()

    def call():
        try:
            outcome.set_result(function(*arguments))
        except BaseException as error:
            outcome.set_exception(error)

    threading.Thread(target=call, daemon=True).start()
    return outcome.result(PATIENCE)


def interrupted(cache, point):
    """Interrupt a transform at a step; give the error and the steps' places."""
    fitted, places = mse(cache), []
    fitted.transform(X[:2])

    def trace(frame, event, _):
        module = frame.f_globals.get("__name__", "")
        if not module.startswith(
            ("skentropy._engine", "skentropy._cache", "contextlib")
        ):
            return None
        places.append((frame.f_code, frame.f_lineno, event))
        if len(places) - 1 == point:
            raise KeyboardInterrupt
        return trace

    previous = sys.gettrace()
    sys.settrace(trace)
    try:
        fitted.transform(X)
    except KeyboardInterrupt as error:
        return error, places
    finally:
        sys.settrace(previous)
    return None, places


def points(cache, n_points):
    """Seeded steps, spread over the places in the code and not over its loops."""
    mse(None).transform(X)
    steps = {}
    for step, place in enumerate(interrupted(cache, None)[1]):
        steps.setdefault(place, []).append(step)
    rng = np.random.default_rng(0)
    return rng.permutation([rng.choice(each) for each in steps.values()])[:n_points]


@pytest.fixture(autouse=True)
def no_claim_expires(monkeypatch):
    monkeypatch.setattr(cache_store, "LEASE_SECONDS", 3600)


@pytest.mark.parametrize("in_file", [False, True])
def test_in_this_thread_and_another(in_file, tmp_path):
    def new_cache(name):
        return se.FeatureCache(tmp_path / str(name) if in_file else None)

    def again(cache, point):
        traceback, _ = interrupted(cache, point)
        return traceback, run(cache)

    tracebacks = []  # as a notebook keeps them
    for point in points(new_cache("probe"), 400):
        cache = new_cache(point)
        if point % 3:
            traceback, outcome = interrupted(cache, point)[0], soon(run, cache)
        else:
            traceback, outcome = soon(again, cache, point)
        assert outcome == ("kept", "2"), point
        tracebacks.append(traceback)
    assert sum(each is not None for each in tracebacks) > 200


def test_in_another_process(tmp_path):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    tracebacks = []
    with subprocess.Popen(
        [sys.executable, "-c", NEIGHBOUR], cwd=ROOT, **pipes
    ) as other:
        try:
            for point in points(se.FeatureCache(tmp_path / "probe"), 250):
                path = tmp_path / str(point)
                tracebacks.append(interrupted(se.FeatureCache(path), point)[0])
                print(path, file=other.stdin, flush=True)
                assert soon(other.stdout.readline) == "kept 2\n", point
        finally:
            other.kill()
    assert sum(each is not None for each in tracebacks) > 200
