"""The three studies of the manual, on its simulations and on real recordings."""

import re

import matplotlib.pyplot as plt
import mne
import numpy as np
import pytest

from tests.helpers import ROOT

EEG = "An EEG study"
HRV = "Heart rate variability"
ALARM = "An alarm trained on healthy data"


def blocks(title):
    """The simulation and the recipe."""
    page = (ROOT / "docs" / "recipes.md").read_text("utf-8")
    section = page.split(f"\n## {title}\n")[1].split("\n##")[0]
    return re.findall(r"```python\n(.*?)```", section, re.DOTALL)


def run(title, **recordings):
    """Run a recipe with nothing defined but its recordings."""
    exec(blocks(title)[1], recordings)
    plt.close("all")
    return recordings


def simulated(title, *names):
    made = {}
    exec(blocks(title)[0], made)
    return {name: made[name] for name in names}


@pytest.mark.parametrize("title", [EEG, HRV, ALARM])
def test_a_recipe_is_short(title):
    lines = [
        line for line in blocks(title)[1].splitlines() if line and "import " not in line
    ]
    assert len(lines) <= 15


def test_eeg_simulated():
    found = run(EEG, **simulated(EEG, "raws"))
    assert len(found["epochs"]) < 8 * 15
    assert len(found["table"]) == 8 * 13 * 10
    assert found["table"].query("scale == 5")["seconds"].unique() == [5 / 160]


def test_eeg_real(data):
    raws = {}
    for path in sorted((data / "eeg").glob("*.edf"))[:12]:
        raw = mne.io.read_raw_edf(path, preload=True, verbose="error").crop(0, 60)
        mne.datasets.eegbci.standardize(raw)
        raw.pick(["Fp1", "Fp2", "F7", "F8", "C3", "Cz", "C4", "Pz", "O1", "O2"])
        blinks = raw.times[abs(raw.get_data("Fp1")[0]) > 400e-6]
        raw.annotations.append(np.unique(np.floor(blinks)), 1, "BAD_blink")
        eyes = "open" if path.stem.endswith("1") else "closed"
        raws[path.stem[:4], eyes] = raw.set_montage("easycap-M1")
    found = run(EEG, raws=raws)
    assert 250 < len(found["epochs"]) < 12 * 30
    assert found["table"]["value"].count() == 12 * 10 * 10
    assert found["change"][["O1", "O2"]].min() > 0.1


def test_hrv_simulated():
    found = run(HRV, **simulated(HRV, "records"))
    assert found["medians"].shape == (3, 3)
    assert all(
        np.nanmin(each) > 0.6 and np.nanmax(each) < 1 for each in found["segments"]
    )


def test_hrv_real(data):
    paths = sorted((data / "rr").glob("*.txt"))[::4]
    found = run(HRV, records={path.stem: np.loadtxt(path) for path in paths})
    assert found["medians"].shape == (len(paths), 3)
    assert np.isfinite(found["table"]["value"]).all()
    by_diagnosis = found["medians"][3].groupby(lambda name: name[:3]).median()
    assert by_diagnosis["chf"] < by_diagnosis["nsr"]


def test_alarm_simulated():
    alarm = run(ALARM, **simulated(ALARM, "healthy", "chunks"))["log"]["alarm"]
    assert not alarm.loc[:24_000].any()
    assert alarm.loc[24_000 + 2 * 2048 :].all()


def test_alarm_real(data):
    with np.load(data / "tasks" / "hit_selfbuilt.npz") as task:
        X, y, speeds = task["X"], task["y"], task["groups"]
    sound = [X[(y == 0) & (speeds == speed)] for speed in np.unique(speeds)]
    healthy = [np.hstack(each[:32]) for each in sound]
    live = np.hstack([*(window for each in sound for window in each[32:]), *X[y > 0]])
    log = run(ALARM, healthy=healthy, chunks=np.array_split(live, 200, axis=1))["log"]
    assert log.index.tolist() == list(range(0, live.shape[1], 2048))
    assert (log["score"][:96] < 0).sum() == 3
    assert not log["alarm"][:96].any()
    assert log["alarm"][98:].all()
