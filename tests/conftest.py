import os
from pathlib import Path

import numpy as np
import pytest
import scipy.io
from hypothesis import HealthCheck, settings

from tests.helpers import ROOT, noise

os.environ.setdefault("MPLBACKEND", "agg")

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=int(os.environ.get("SKENTROPY_TEST_EXAMPLES", 100)),
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    """Start the slow tests first, so that no worker is left alone with one."""
    items.sort(key=lambda item: not item.get_closest_marker("slow"))


@pytest.fixture(scope="session")
def data():
    """The folder of real recordings, which are not ours to distribute."""
    folder = Path(os.environ.get("SKENTROPY_DATA", ROOT.parent / "shared" / "data"))
    if not (folder / "cwru").is_dir():
        pytest.skip(
            "the real recordings are absent; set SKENTROPY_DATA to their folder"
        )
    return folder


@pytest.fixture(scope="session")
def recordings(data):
    """Short real windows by kind, each of three channels."""
    import mne

    bearing = scipy.io.loadmat(data / "cwru" / "105.mat")
    drive, fan = bearing["X105_DE_time"].ravel(), bearing["X105_FE_time"].ravel()
    raw = mne.io.read_raw_edf(data / "eeg" / "S001R01.edf", verbose="error")
    beats = np.loadtxt(data / "rr" / "nsr001.txt")
    return {
        "bearing": np.array([drive[:240], fan[:240], drive[5000:5240]]),
        "eeg": raw.get_data(picks=[0, 20, 60], start=500, stop=740),
        "rr": beats[100:820].reshape(3, 240),
    }


@pytest.fixture(params=["noise", "ties", "bearing", "eeg", "rr"])
def window(request):
    """One window of three channels; the first two kinds need no real recordings."""
    if request.param == "noise":
        return noise(3, 240) * [[1], [30], [0.01]] + [[0], [5], [-0.02]]
    if request.param == "ties":
        return np.round(2 * noise(3, 240, seed=1))
    return request.getfixturevalue("recordings")[request.param]


@pytest.fixture(scope="module")
def dask_cluster():
    from tests.loopback_dask import two_worker_cluster

    with two_worker_cluster() as cluster:
        yield cluster
