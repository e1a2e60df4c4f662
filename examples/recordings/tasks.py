"""The 16 classification tasks on which features are compared."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from recordings import cwru, eeg, rr
from recordings.dataset import Dataset, InputError, fewest_groups

N_BEATS = 16_384
_PHYSIONET = "ODC-By 1.0 (Goldberger et al., Circulation 101(23), 2000)"
#: The tasks that come as windows, in ``tasks/<name>.npz``, and their sources.
_ARCHIVES = {
    "hit_selfbuilt": "Harbin Institute of Technology, self-built bearing rig",
    "itsc_motor": "Cardenas-Cornejo et al., Measurement 222, 113680, 2023; MIT licence",
    "eegmat": "PhysioNet EEG During Mental Arithmetic Tasks 1.0.0 (Zyma et al. 2019), "
    + _PHYSIONET,
    "afdb_rr": "PhysioNet MIT-BIH Atrial Fibrillation Database (Moody and Mark 1983), "
    + _PHYSIONET,
    "cinc2017_ecg": f"PhysioNet/CinC Challenge 2017 (Clifford et al.), {_PHYSIONET}",
    "uav_sound": "UAV propeller anomaly audio (ICASSP 2022; GitHub: tiiuae)",
    "usp_generator": "Tominaga et al., Data in Brief 57, 111018, 2024; CC BY 4.0",
    "moscow_eeg": "Moscow State University (Borisov et al., Human Physiology 31, 2005)",
    "ssvep_exo": "Kalunga, Chevallier and Barthélemy, Neurocomputing, 2016; CC0",
    "slpdb_rr": f"PhysioNet MIT-BIH Polysomnographic Database, {_PHYSIONET}",
    "gaitndd_force": "PhysioNet Gait in Neurodegenerative Disease (Hausdorff et al.), "
    + _PHYSIONET,
    "pascal_heart": "PASCAL Classifying Heart Sounds Challenge, set B (Bentley et al.)",
    "knee_emg": "UCI EMG Dataset in Lower Limb",
}


def _bearings(folder: Path) -> Dataset:
    return cwru.load(folder / "cwru")


def _eyes(folder: Path) -> Dataset:
    data = eeg.load(folder / "eeg")
    return data._replace(X=data.X.get_data())


def _hearts(folder: Path) -> Dataset:
    """Give whole windows of one length, since the peers take no others."""
    data = rr.load(folder / "rr")
    records = [record[~np.isnan(record)] for record in data.X]
    length = min(N_BEATS, *map(len, records))
    return data._replace(X=np.array([[record[:length]] for record in records]))


def _archive(name: str, folder: Path) -> Dataset:
    path = folder / "tasks" / f"{name}.npz"
    advice = (
        "It should hold finite windows X, of shape (n_windows, n_channels, n_times), "
        "and y and groups, each of length n_windows, with every class in two groups. "
        "Mend it, or leave it out with --tasks."
    )
    try:
        with path.open("rb") as file, np.load(file) as archive:
            X, y, groups = archive["X"].astype(float), archive["y"], archive["groups"]
    except Exception as error:  # NumPy raises many kinds on damaged files
        raise InputError(f"Cannot read {path} ({error}). {advice}") from error
    is_shaped = X.ndim == 3 and X.size and y.shape == groups.shape == X.shape[:1]
    if not is_shaped or not np.isfinite(X).all() or fewest_groups(y, groups) < 2:
        raise InputError(f"{path} is no task. {advice}")
    return Dataset(X, y, groups, f"Data: {_ARCHIVES[name]}.")


#: For each task, what reads it from the folder of all recordings.
TASKS: dict[str, Callable[[Path], Dataset]] = {
    "cwru": _bearings,
    "eeg": _eyes,
    "rr": _hearts,
    **{name: partial(_archive, name) for name in _ARCHIVES},
}
