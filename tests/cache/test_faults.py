"""Damaged files, full disks, permissions and forks."""

import os
import sqlite3
import warnings
from contextlib import closing

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import skentropy as se
from tests.helpers import linux_only, noise, run_python

X = noise(40, 2, 300)
PAGE = 1024


def mse(cache):
    return se.MultiscaleEntropy(3, r=0.4, cache=cache)


def use(path, windows=X):
    """Transform through a new cache object; give its hits and its warnings."""
    cache = se.FeatureCache(path)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        rows = mse(cache).fit_transform(windows)
    assert_array_equal(rows, mse(None).fit_transform(windows))
    return cache.hits, [str(each.message) for each in caught]


def in_another_process(program):
    imports = "from tests.cache.test_faults import *\n"
    return run_python("-c", imports + program).splitlines()


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "features.sqlite"
    use(path)
    return path


DAMAGE = {
    "zeroed": lambda data: data[:PAGE] + bytes(len(data) - PAGE),
    "overwritten": lambda data: data[:100] + b"\xff" * (len(data) - 100),
    "cut": lambda data: data[: len(data) // 2],
    "cut in the first page": lambda data: data[:200],
    "page size": lambda data: data[:16] + b"\x00\x03" + data[18:],
    "column name": lambda data: data.replace(b"crc INTEGER", b"crd INTEGER"),
}


@pytest.mark.parametrize("kind", DAMAGE)
def test_a_damaged_file_is_moved_aside_once(kind, path):
    damaged = DAMAGE[kind](path.read_bytes())
    for suffix in ("damaged", "damaged1"):  # the first is not written over
        path.write_bytes(damaged)
        hits, (message,) = use(path)
        assert hits == 0
        assert f"The old one is now {path}.{suffix}," in message
        assert path.with_name(f"{path.name}.{suffix}").read_bytes() == damaged
        assert use(path) == (40, [])


def test_after_any_damage_the_rows_are_right_and_hits_return(path):
    intact, rng, n_felt = path.read_bytes(), np.random.default_rng(0), 0
    for trial in range(150):
        damaged = np.frombuffer(intact, np.uint8).copy()
        damaged[rng.integers(100, len(intact), 1 + trial % 9)] ^= 1 << trial % 8
        path.write_bytes(
            damaged[: rng.integers(100, len(intact))] if trial % 10 == 0 else damaged
        )
        runs = [use(path) for _ in range(3)]
        assert sum(len(messages) for _, messages in runs) <= 1, trial
        assert runs[-1] == (40, []), trial
        n_felt += runs[0][0] < 40
    assert n_felt > 50


def test_a_link_to_a_damaged_file_stays_a_link(path):
    (link := path.with_name("link")).symlink_to(path)
    path.write_bytes(DAMAGE["zeroed"](path.read_bytes()))
    use(link)
    assert link.is_symlink()
    assert use(path) == (40, [])


def test_a_damaged_database_of_another_program_stays(tmp_path):
    with closing(sqlite3.connect(path := tmp_path / "theirs")) as database:
        database.execute("CREATE TABLE notes AS SELECT zeroblob(99999)")
    path.write_bytes(before := path.read_bytes()[:9000])
    with pytest.raises(ValueError, match="not a skentropy feature cache"):
        use(path)
    assert (path.read_bytes(), os.listdir(tmp_path)) == (before, ["theirs"])


def test_a_file_that_is_deleted_meanwhile_is_made_again(path):
    fitted = mse(se.FeatureCache(path)).fit(X)
    fitted.transform(X)
    path.unlink()
    fitted.transform(X)
    assert use(path) == (40, [])


@linux_only
def test_a_disk_that_fills_at_any_size_loses_nothing(tmp_path):
    in_another_process(f"""
import resource, shutil
from skentropy._cache import store
store.LEASE_SECONDS = 3600
os.chdir({str(tmp_path)!r})
use("ten", X[:10])
for limit in range(0, os.path.getsize("ten") + PAGE, 700):
    old, new = shutil.copy("ten", f"old{{limit}}"), f"new{{limit}}"
    resource.setrlimit(resource.RLIMIT_FSIZE, (limit, resource.RLIM_INFINITY))
    messages = use(old)[1] + use(new)[1]
    resource.setrlimit(resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY,) * 2)
    assert len(messages) == 2 and all("space" in each for each in messages), messages
    assert use(old, X[:10]) == (10, [])
    for path in old, new:
        assert use(path)[1] == [] and use(path) == (40, [])
assert not [name for name in os.listdir() if "damaged" in name]
""")


@linux_only
@pytest.mark.parametrize("file_mode", [0o444, 0o666], ids=oct)
def test_a_read_only_folder_is_still_read(file_mode):
    hits, message, unmade = in_another_process(f"""
import tempfile
with tempfile.TemporaryDirectory() as folder:
    use(path := folder + "/rows", X[:10])
    os.chmod(path, {file_mode})
    os.chmod(folder, 0o555)
    user = os.geteuid()
    os.seteuid(user or 65534)  # permissions would not stop root
    hits, messages = use(path)
    print(hits, *messages, *use(folder + "/new/rows")[1], sep="\\n")
    os.seteuid(user)
""")
    assert hits == "10"
    assert "Make the file and its folder writable" in message
    assert "Choose a path in a writable folder" in unmade


@linux_only
def test_a_fork_while_other_threads_use_the_cache(path):
    in_another_process(f"""
import signal, threading
models = [mse(se.FeatureCache(each)).fit(X) for each in (None, {str(path)!r})]
expected = models[0].transform(X)
def keep_busy(model):
    while not is_over.is_set():
        model.transform(X)
is_over = threading.Event()
for model in models:
    threading.Thread(target=keep_busy, args=[model]).start()
try:
    for _ in range(25):
        if os.fork() == 0:
            signal.alarm(30)
            os._exit(any((model.transform(X) != expected).any() for model in models))
        assert os.wait()[1] == 0
finally:
    is_over.set()
""")


def test_damage_is_mended_after_another_failure(path, monkeypatch):
    monkeypatch.setattr("skentropy._cache.database._LOCK_SECONDS", 0.1)
    fitted = mse(se.FeatureCache(path)).fit(X)
    with closing(sqlite3.connect(path)) as other:
        other.execute("BEGIN EXCLUSIVE")
        with pytest.warns(RuntimeWarning, match="locked"):
            fitted.transform(X[:1])
    path.write_bytes(DAMAGE["zeroed"](path.read_bytes()))
    with pytest.warns(RuntimeWarning, match="a new one was started"):
        fitted.transform(X)
    assert use(path) == (len(X), [])
