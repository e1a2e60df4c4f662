import re
import runpy
import sys
import warnings
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.io import savemat

from tests.conftest import ROOT

pytestmark = pytest.mark.slow

# As when a script is run, its folder is where imports are looked for.
EXAMPLES = ROOT / "examples"
sys.path.insert(0, str(EXAMPLES))
cwru, eeg, rr = (import_module(f"recordings.{name}") for name in ("cwru", "eeg", "rr"))
InputError = import_module("recordings").InputError
expected_warning = import_module("recordings").expected_warning
claims = import_module("papers.claims")

SCRIPTS = ["bearing_faults", "eeg_eyes", "hrv_heart_failure"]


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Run a script from an empty folder, in this process to spare its imports."""
    pytest.importorskip("mne")
    pyplot = pytest.importorskip("matplotlib.pyplot")
    monkeypatch.chdir(tmp_path)

    def run(name, *arguments):
        script = str(EXAMPLES / f"{name}.py")
        monkeypatch.setattr(sys, "argv", [script, *map(str, arguments)])
        runpy.run_path(script, run_name="__main__")
        return capsys.readouterr().out

    yield run
    pyplot.close("all")


def scores(report):
    return [float(score) for score in re.findall(r"^  (\d\.\d\d)  ", report, re.M)]


def is_png(path):
    return Path(path).read_bytes().startswith(b"\x89PNG")


def write_bearing(folder, number, *labels, n_times=4096):
    """Write a file whose variables have the labels, and give the last one's signals."""
    variables = {}
    for label in labels or [number]:
        signals = np.random.default_rng(label).normal(size=(3, n_times))
        for end, signal in zip(("DE", "FE", "BA"), signals, strict=True):
            variables[f"X{label:03}_{end}_time"] = signal[:, None]
        variables[f"X{label:03}RPM"] = 1797
    savemat(folder / f"{number}.mat", variables)
    return signals[:2]


def write_bearings(folder, numbers=(105, 106, 118, 119)):
    for number in numbers:
        write_bearing(folder, number)


def write_eeg(path, names=eeg.CHANNELS, seconds=61, hertz=160):
    """Write a run with names padded like the publisher's, and give it in volts."""
    pytest.importorskip("mne")
    edfio = pytest.importorskip("edfio")
    microvolts = np.random.default_rng(0).normal(0, 30, (len(names), seconds * hertz))
    signals = [
        edfio.EdfSignal(x, hertz, label=name.ljust(4, "."), physical_dimension="uV")
        for name, x in zip(names, microvolts, strict=True)
    ]
    path.parent.mkdir(exist_ok=True)
    edfio.Edf(signals).write(path)
    return 1e-6 * microvolts


def write_hearts(folder, n_each=5):
    generator = np.random.default_rng(0)
    for name in (f"{kind}{n}.txt" for kind in ("chf", "NSR") for n in range(n_each)):
        np.savetxt(folder / name, generator.uniform(0.7, 0.9, 3000))


class TestBearingFiles:
    @pytest.mark.parametrize("labels", [[105], [56], [104, 105]])
    def test_a_record_is_found_among_other_variables(self, tmp_path, labels):
        signals = write_bearing(tmp_path, 105, *labels, n_times=121_265)
        assert_array_equal(cwru.read_record(tmp_path / "105.mat"), signals[:, :60_000])

    def test_two_foreign_records_are_not_chosen_between(self, tmp_path):
        write_bearing(tmp_path, 105, 1, 2)
        with pytest.raises(InputError, match=r"105\.mat should hold .* X001_DE_time"):
            cwru.read_record(tmp_path / "105.mat")

    @pytest.mark.parametrize(
        "variables",
        [
            {},
            {"X105_DE_time": np.ones(4096)},
            {"X105_DE_time": "text", "X105_FE_time": "text"},
            {"X105_DE_time": np.ones(100), "X105_FE_time": np.ones(100)},
            {"X105_DE_time": np.ones(4096), "X105_FE_time": np.full(4096, np.nan)},
        ],
    )
    def test_wrong_contents_are_refused(self, tmp_path, variables):
        savemat(tmp_path / "105.mat", variables)
        with pytest.raises(InputError, match=r"105\.mat .* Download it again"):
            cwru.read_record(tmp_path / "105.mat")

    @pytest.mark.parametrize("n_bytes", [0, 50, 200, 40_000])
    def test_a_cut_download_is_named(self, tmp_path, n_bytes):
        write_bearings(tmp_path)
        path = tmp_path / "118.mat"
        path.write_bytes(path.read_bytes()[:n_bytes])
        with pytest.raises(InputError, match=r"118\.mat .* Download it again"):
            cwru.load(tmp_path)

    def test_a_subset_is_labelled_and_the_rest_is_accounted_for(self, tmp_path, capsys):
        write_bearings(tmp_path, [97, 100, 105, 108, 130, 186, 187, 3001])
        X, y, loads, _ = cwru.load(tmp_path)
        assert X.shape == (8, 2, 2048)
        assert y[::4].tolist() == ["inner race, 0.007 in", "ball, 0.014 in"]
        assert loads[::2].tolist() == [0, 3, 1, 2]
        notes = capsys.readouterr().err
        assert "97.mat, 100.mat: healthy records are sampled at 48 kHz" in notes
        assert "3001.mat: not among" in notes
        assert "130.mat: a fault needs two loads" in notes

    @pytest.mark.parametrize("numbers", [[105, 106, 107], [105, 118], [97, 98]])
    def test_too_few_faults_or_loads(self, tmp_path, numbers):
        write_bearings(tmp_path, numbers)
        with pytest.raises(InputError, match="two faults at two loads"):
            cwru.load(tmp_path)


class TestEEGFiles:
    def test_channels_are_picked_by_name(self, tmp_path):
        volts = write_eeg(tmp_path / "run.edf", ["Iz", *eeg.CHANNELS[::-1]])
        assert_allclose(
            eeg.read_run(tmp_path / "run.edf"), volts[:0:-1, :9600], 0, 1e-8
        )

    def test_the_publishers_tree_gives_epochs(self, tmp_path, capsys):
        for name in ["S001R01", "S001R02", "S001R03", "S002R01", "S003R01", "S003R02"]:
            write_eeg(tmp_path / name[:4] / f"{name}.edf")
        epochs, y, subjects, _ = eeg.load(tmp_path)
        assert epochs.get_data().shape == (24, 19, 1600)
        assert y[::6].tolist() == ["eyes open", "eyes closed"] * 2
        assert subjects[::6].tolist() == [0, 0, 1, 1]
        assert "S001R03.edf, S002R01.edf" in capsys.readouterr().err

    @pytest.mark.parametrize(
        ("options", "message"),
        [
            ({"names": eeg.CHANNELS[:-2]}, "lacks the channels O1, O2"),
            ({"seconds": 20}, "20 s at 160 Hz"),
            ({"hertz": 256}, "61 s at 256 Hz"),
        ],
    )
    def test_another_kind_of_run_is_refused(self, tmp_path, options, message):
        write_eeg(tmp_path / "run.edf", **options)
        with pytest.raises(InputError, match=message):
            eeg.read_run(tmp_path / "run.edf")

    @pytest.mark.parametrize("n_bytes", [0, 300, 50_000])
    def test_a_cut_download_is_named(self, tmp_path, n_bytes):
        write_eeg(path := tmp_path / "run.edf")
        path.write_bytes(path.read_bytes()[:n_bytes])
        with pytest.raises(InputError, match=r"run\.edf .* Download it again"):
            eeg.read_run(path)

    def test_one_subject_is_too_few(self, tmp_path):
        for name in ("S001R01.edf", "S001R02.edf"):
            write_eeg(tmp_path / name)
        with pytest.raises(InputError, match=r"two subjects, and .* has 1"):
            eeg.load(tmp_path)


class TestIntervalFiles:
    def test_what_is_dropped_or_missing_is_counted(self, tmp_path, capsys):
        np.savetxt(
            path := tmp_path / "chf1.txt", [900.25, 0.1, np.nan, *[0.3, 2] * 100]
        )
        assert_array_equal(rr.read_records([path]), [[np.nan, *[0.3, 2] * 100]])
        notes = capsys.readouterr().err
        assert "outside 0.3 to 2 s: 2 (2 in chf1.txt)" in notes
        assert "left as gaps: 1 (1 in chf1.txt)" in notes

    def test_enough_beats_must_remain(self, tmp_path):
        np.savetxt(path := tmp_path / "chf1.txt", [0.8] * 50 + [np.nan] * 200)
        with pytest.raises(InputError, match=r"chf1\.txt has 50 intervals"):
            rr.read_records([path])

    def test_names_give_the_diagnosis(self, tmp_path, capsys):
        write_hearts(tmp_path)
        (tmp_path / "README.txt").write_text("Notes")
        assert rr.load(tmp_path).y.tolist() == ["heart failure"] * 5 + ["normal"] * 5
        assert "Skipped README.txt" in capsys.readouterr().err

    def test_too_few_records(self, tmp_path):
        write_hearts(tmp_path, 4)
        with pytest.raises(InputError, match="takes 5 of each"):
            rr.load(tmp_path)

    def test_a_copy_of_a_record_is_refused(self, tmp_path):
        write_hearts(tmp_path)
        (tmp_path / "chf0.csv").write_text("0.8")
        with pytest.raises(InputError, match="the same record"):
            rr.load(tmp_path)


@pytest.mark.parametrize("script", [*SCRIPTS, "compare_features"])
@pytest.mark.parametrize("folder", ["absent", "notes.txt", "."])
def test_a_wrong_folder_ends_with_a_message(run, script, folder):
    Path("notes.txt").write_text("Notes")
    with pytest.raises(SystemExit, match=r"^Error: .*(Name the|Name them|Get them)"):
        run(script, folder)


def test_two_loads_give_scores_and_a_figure_in_any_format(run, tmp_path):
    write_bearings(tmp_path)
    report = run("bearing_faults", tmp_path, "--figure", "new/profiles.svg")
    assert len(scores(report)) == 2
    assert "<svg" in Path("new/profiles.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize("figure", ["profiles.docx", "105.mat/profiles.png", "."])
def test_a_figure_that_cannot_be_saved_ends_with_a_message(run, tmp_path, figure):
    write_bearings(tmp_path)
    with pytest.raises(SystemExit, match="Choose another --figure"):
        run("bearing_faults", tmp_path, "--figure", figure)


def test_only_the_expected_warning_gives_way_to_its_explanation(capsys):
    with pytest.warns(UserWarning, match="Other") as shown:  # noqa: PT031
        with expected_warning("The radius", "the grid is coarse."):
            warnings.warn("The radius is small", stacklevel=1)
            warnings.warn("Other trouble", stacklevel=1)
        assert capsys.readouterr().err == "Note: the grid is coarse.\n"
    assert len(shown) == 1


class TestComparison:
    @pytest.fixture
    def compare(self, run):
        def compare(folder, *arguments):
            lines = run("compare_features", folder, *arguments).splitlines()
            rows = [line.strip("| ").split(" | ") for line in lines if "|" in line]
            return dict(zip(rows[0][1:], map(float, rows[-2][1:]), strict=True))

        return compare

    @pytest.fixture
    def write_task(self, tmp_path):
        """Write windows whose classes differ in loudness alone."""

        def write(**changes):
            y = np.arange(60) % 2
            X = np.random.default_rng(0).normal(size=(60, 1, 256))
            arrays = {"X": X * (1 + y[:, None, None]), "y": y}
            arrays |= {"groups": np.arange(60) // 20} | changes
            (tmp_path / "tasks").mkdir()
            np.savez(tmp_path / "tasks" / "afdb_rr.npz", **arrays)
            return tmp_path, "--tasks", "afdb_rr", "--rows"

        return write

    def test_only_rows_with_amplitude_see_loudness(self, compare, write_task):
        seeing, blind = ["standard", "band-powers"], ["no-amplitude", "no-differential"]
        means = [*compare(*write_task(), *seeing, *blind, "rcmse").values()]
        assert len(means) == 5
        assert min(means[:2]) > 0.95
        assert max(means[2:]) < 0.7

    def test_kept_scores_are_not_computed_again(self, compare, write_task):
        arguments = *write_task(), "band-powers", "--scores", "scores.json"
        assert compare(*arguments)["Band powers"] > 0.95
        Path("scores.json").write_text('{"band-powers afdb_rr": [0.25, 0, 1]}')
        assert compare(*arguments) == {"Band powers": 0.25}

    def test_only_a_lead_beyond_the_spread_wins(self):
        scoring = import_module("comparison.scoring")
        near, unsteady, far = (0.88, 0.01), (0.8, 0.11), (0.8, 0.02)
        for other, place in [(near, None), (unsteady, None), (far, 1)]:
            scores = [scoring.Score(*other), scoring.Score(0.9, 0.03)]
            assert scoring.winner(scores) == place

    def test_an_absent_peer_is_left_out(self, compare, write_task, monkeypatch):
        monkeypatch.setitem(sys.modules, "aeon", None)
        table = compare(*write_task(), "minirocket", "HierarchicalEntropy")
        assert list(table) == ["`HierarchicalEntropy`"]

    @pytest.mark.parametrize(
        "change",
        [
            {"X": np.ones((60, 256))},
            {"X": np.full((60, 1, 256), np.nan)},
            {"y": np.array([None] * 60)},
            {"groups": np.arange(60) % 2},
        ],
    )
    def test_a_faulty_task_is_named(self, compare, write_task, change):
        with pytest.raises(SystemExit, match=r"afdb_rr\.npz.* It should hold"):
            compare(*write_task(**change), "fast")

    @pytest.mark.filterwarnings("error::UserWarning")
    def test_the_bank_reaches_its_score_on_the_real_tasks(self, data, compare):
        (mean,) = compare(data, "--rows", "broad").values()
        assert 0.76 <= mean < 0.79  # folds vary with scikit-learn


def test_the_papers_give_claims_and_figures(run):
    table = run("reproduce_papers", "--quick", "--output", "out")
    rows = [row.strip("| ").split(" | ") for row in table.splitlines()[2:-2]]
    assert len({paper for paper, _, _, _ in rows}) == 5
    (order,) = (row for row in rows if "(abstract)" in row[1])
    assert order[3] == "**does not hold**"
    assert sum(map(is_png, Path("out").iterdir())) == 13


@pytest.mark.parametrize(
    ("parts", "verdict"),
    [([1, 1], "holds"), ([1, 0], "holds in part"), ([0, 0], "does not hold")],
)
def test_a_verdict_follows_from_its_parts(parts, verdict):
    assert claims.Claim("", "", parts).verdict.strip("*") == verdict


def test_a_crossing_must_last():
    assert claims.holds_from(np.array([True, False, True]), [10, 20, 30]) == 30
    assert claims.holds_from(np.array([True, False]), [10, 20]) == np.inf
