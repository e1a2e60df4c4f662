"""The studies of the gallery, on their simulations and on real recordings."""

import re
import sys

import matplotlib.pyplot as plt
import numpy as np
import pytest

from tests.helpers import ROOT

pytestmark = pytest.mark.slow


def cells(name):
    source = (ROOT / "examples" / f"{name}.py").read_text("utf-8")
    return source.split("# %%\n")[1:]


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Run the first cells of a study, or all, and give its variables and its text."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(ROOT / "examples")

    def run(name, *folder, n_cells=None):
        monkeypatch.setattr(sys, "argv", [name, *map(str, folder)])
        found = {"text": " ".join(cells(name)[-1].replace("#", "").split())}
        exec("".join(cells(name)[:n_cells]), found)
        return found

    yield run
    plt.close("all")


@pytest.mark.parametrize("name", ["hrv_heart_failure", "eeg_eyes"])
def test_20_lines_lead_to_a_corrected_test_and_a_figure(name):
    lines = re.findall(r"^[^#\n].*", cells(name)[0], re.MULTILINE)
    assert len(lines) <= 20
    assert "compare_conditions" in "".join(lines)
    assert "EntropyProfileDisplay" in "".join(lines)


def differing(table):
    found = table.query("p_value < 0.05")
    return (found.scale * np.sign(found.difference)).tolist()


def test_hrv_simulated(run, tmp_path):
    found = run("hrv_heart_failure")
    assert differing(found["table"]) == list(range(-1, -21, -1))
    assert differing(found["other"]) == [1]
    assert all(np.nanmax(each) < 1.3 for each in found["segments"])
    assert found["by_segment"].n.tolist() == [40] * 3
    assert len(list(tmp_path.glob("*.png"))) == 2


def test_hrv_real(run, data, capsys):
    found = run("hrv_heart_failure", data / "rr", n_cells=2)
    assert "PhysioNet" in capsys.readouterr().out
    assert differing(found["table"]) == list(range(-1, -21, -1))
    assert differing(found["other"]) == [1, -6]
    lower = -found["table"].difference
    assert f"by {lower.min():.2f} to {lower.max():.2f}" in found["text"]


def test_eeg_simulated(run):
    found = run("eeg_eyes", n_cells=3)
    assert np.isnan(found["X"]).any()
    assert found["table"].query("scale == 5").seconds.unique() == [5 / 160]
    assert found["table"].p_value.min() < 0.05 > found["p_values"].min()


def test_eeg_real(run, data, capsys):
    found = run("eeg_eyes", data / "eeg", n_cells=3)
    assert "Schalk" in capsys.readouterr().out
    table = found["table"]
    assert f"{len(differing(table))} of the {len(table)} features" in found["text"]
    assert table.n.unique() == [22]
    assert {5, -12} <= set(differing(table.query("channel == 'POz'")))
    assert found["p_values"].min() < 0.01


def test_bearings_real(run, data, capsys):
    found = run("bearing_faults", data / "cwru")
    report = capsys.readouterr().out
    curve, bank = re.findall(r"^  (\d\.\d\d)  ", report, re.MULTILINE)
    assert f"curve scores {curve} and ``EntropyFeatures`` {bank}." in found["text"]
    assert len(re.findall(r"s: (.*) \(truly \1\)", report)) == 8


def alarms(report):
    return [int(a) / int(b) for a, b in re.findall(r"alarm in (\d+) of (\d+)", report)]


def test_alarm_simulated(run, capsys):
    run("alarm")
    # Healthy, louder, faulty and at an unseen load; then that load and faulty again.
    assert alarms(capsys.readouterr().out) == [0, 1, 1, 1, 0, 1]


def test_alarm_real(run, data, capsys):
    found = run("alarm", data)
    assert alarms(capsys.readouterr().out) == [0, 1, 1, 0, 0, 1]
    with np.load(data / "tasks" / "hit_selfbuilt.npz") as task:
        scores = found["scores"](np.hstack(task["X"][task["y"] > 0]))
    assert (scores > found["threshold"]).sum() == 1152 - 2
