import signal
import subprocess
import sys
import threading

import numpy as np
import pytest
from joblib import parallel_config
from numpy.testing import assert_array_equal
from sklearn.base import clone

import skentropy as se
from skentropy._engine.plan import Plan
from tests.helpers import ROOT, features, gappy, noise, run_python

BATCHES = [noise(12, 3, 300), [noise(3, 150 + 10 * (n % 4), seed=n) for n in range(9)]]
BATCHES.append([gappy(window, seed) for seed, window in enumerate(BATCHES[1])])
ESTIMATORS = [
    se.RefinedCompositeMultiscaleEntropy(4, r_mode="train"),
    se.MultiscaleEntropy(2, r_mode="absolute", r=0.4),
    se.MultivariateMultiscaleFuzzyEntropy(2),
    se.WaveletMultiscaleEntropy(2),
    se.AdaptiveMultiscaleEntropy(2, n_directions=4),
    se.EntropyFeatures(),
]


def assert_rows_equal_the_serial_ones(backend):
    for estimator in ESTIMATORS:
        for X in BATCHES:
            expected = features(estimator.set_params(nan_policy="omit"), X)
            cached = clone(estimator).set_params(cache=se.FeatureCache())
            with parallel_config(backend=backend, n_jobs=2):
                assert_array_equal(features(estimator, X), expected)
                assert_array_equal(features(cached, X), expected)


@pytest.mark.parametrize("backend", ["threading", "loky"])
def test_backends(backend):
    assert_rows_equal_the_serial_ones(backend)


def test_parallel_config_alone_gives_several_workers(monkeypatch):
    both_at_work, compute = threading.Barrier(2, timeout=30), Plan.compute

    def together(method, windows):
        both_at_work.wait()
        return compute(method, windows)

    monkeypatch.setattr(Plan, "compute", together)
    with parallel_config(n_jobs=2):
        assert features(se.MultiscaleEntropy(2), noise(4, 1, 300)).shape == (4, 2)


def test_two_threads_inside_a_worker_of_a_pool(tmp_path):
    (script := tmp_path / "pool.py").write_text("""
import multiprocessing, threading, warnings
import numpy as np
from skentropy import MultiscaleEntropy, coarse_graining

class InPairs(coarse_graining.Mean):
    both_at_work, threads = threading.Barrier(2, timeout=30), set()

    def all_series(self, *arguments):
        self.threads.add(threading.get_ident())
        self.both_at_work.wait()
        return super().all_series(*arguments)

def work():
    warnings.simplefilter("error", UserWarning)
    X = np.random.default_rng(0).normal(size=(4, 300))
    alone = MultiscaleEntropy(2, r=0.5).fit_transform(X)
    mse = MultiscaleEntropy(2, r=0.5, coarse_graining=InPairs(), n_jobs=2)
    return (mse.fit_transform(X) == alone).all(), len(InPairs.threads)

if __name__ == "__main__":
    with multiprocessing.Pool(1) as pool:
        print(*pool.apply(work))
""")
    assert run_python(script, PYTHONPATH=str(ROOT)).split() == ["True", "2"]


def test_a_cache_in_memory_serves_worker_processes():
    cache = se.FeatureCache()
    with parallel_config(backend="loky"):
        for _ in range(2):
            features(se.MultiscaleEntropy(2, cache=cache, n_jobs=2), BATCHES[0])
    assert (cache.hits, cache.misses) == (12, 12)


@pytest.mark.parametrize("params", [{}, {"n_jobs": 2}, {"cache": se.FeatureCache()}])
def test_progress_bar(params, capsys):
    X = np.concatenate([BATCHES[0], BATCHES[0][:3]])
    features(se.MultiscaleEntropy(2), X)
    assert capsys.readouterr() == ("", "")
    features(se.MultiscaleEntropy(2, verbose=1, **params), X)
    assert "15/15" in capsys.readouterr().err.splitlines()[-1]


@pytest.mark.skipif(sys.platform == "win32", reason="sends a POSIX signal")
@pytest.mark.parametrize("n_jobs", [1, 2])
def test_ctrl_c_ends_a_batch_that_would_take_hours(n_jobs):
    program = f"""
import signal, threading, numpy as np, skentropy
signal.signal(signal.SIGINT, signal.default_int_handler)
fuzzy = skentropy.MultiscaleFuzzyEntropy(1, n_jobs={n_jobs})
x = np.random.default_rng(0).normal(size=1_000_000)
fuzzy.fit_transform([x[:99]])
threading.Timer(1, print, ["working"], {{"flush": True}}).start()
try:
    fuzzy.transform([x] * 30)
except KeyboardInterrupt:
    print("stopped")
"""
    with subprocess.Popen(
        [sys.executable, "-c", program], stdout=subprocess.PIPE, text=True
    ) as child:
        try:
            assert child.stdout.readline() == "working\n"
            child.send_signal(signal.SIGINT)
            assert child.communicate(timeout=60)[0] == "stopped\n"
        finally:
            child.kill()
