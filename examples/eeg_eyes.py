"""
EEG: from Raw to a cluster test, a map and a classifier
=======================================================

Where, and at which time scales, does closing the eyes change the entropy of EEG?

The folder holds runs 1 (eyes open) and 2 (eyes closed) of PhysioNet's EEG Motor
Movement/Imagery Dataset, named like ``S001R01.edf`` and ``S001R02.edf``.
Without one, it simulates::

    pip install ".[examples]" && python examples/eeg_eyes.py [FOLDER]
"""

# %%
# From files to a test
# --------------------
# Each second with a large blink is annotated as BAD, and becomes a gap: the rest of its
# window still counts. The windows keep the channels' names and the sampling rate. Every
# subject has both conditions, so the test is paired, and its p-values allow for testing
# all channels and scales. A dot marks each that is below 0.05.
import mne
import numpy as np
from recordings import studies

import skentropy as se

mne.set_log_level("error")
paths = studies.eeg_files()
raws = [mne.io.read_raw(path, preload=True).crop(0, 60) for path in paths]
for raw in raws:
    mne.datasets.eegbci.standardize(raw)  # mends names such as "Fp1."
    raw.drop_channels(["T9", "T10"], on_missing="ignore").set_montage("easycap-M1")
    raw.filter(1, 45)
    blinks = raw.times[abs(raw.get_data("Fp1")[0]) > 400e-6]
    raw.annotations.append(np.unique(np.floor(blinks)), 1, "BAD_blink")

eyes = ["open" if "R01" in path.name.upper() else "shut" for path in paths]
X, y, origins = se.make_windows(raws, eyes, length=3200)  # 20 s at 160 Hz
subjects = np.array([path.name[:4] for path in paths])[origins]

mse = se.RefinedCompositeMultiscaleEntropy(12, r=0.3, nan_policy="omit")
features = mse.fit_transform(X)
table = se.compare_conditions(mse, features, y, groups=subjects, random_state=0)
se.EntropyProfileDisplay.from_estimator(mse, X, y, marks=table, kind="heatmap")

# %%
# The table has a row for each channel and scale.
shown = ["channel", "seconds", "difference", "effect_size", "p_value", "n"]
print(f"{(table.p_value < 0.05).sum()} of {len(table)} features differ. The largest:")
print(table.sort_values("effect_size", key=abs, ascending=False)[shown].head().round(4))

# %%
# A cluster test and a map
# ------------------------
# Neighbouring channels and scales tend to change together, and MNE's cluster test uses
# that. It says that the conditions differ, but not that each member of a cluster does.
# ``to_xarray`` gives the curves in a shape that MNE takes.
import matplotlib.pyplot as plt

curves = se.to_xarray(mse, features).assign_coords(subject=("window", subjects))
shut, opened = (
    curves[y == state].groupby("subject").mean() for state in ["shut", "open"]
)
change = (shut - opened).transpose("subject", "scale", "channel")

info = raws[0].info
adjacency, _ = mne.channels.find_ch_adjacency(info, "eeg")
_, clusters, p_values, _ = mne.stats.spatio_temporal_cluster_1samp_test(
    change.values, adjacency=adjacency, n_permutations=1000, seed=0, out_type="mask"
)
print("p-values of the strongest clusters:", np.sort(p_values)[:3].round(3))

in_cluster = np.any(
    [c & (p < 0.05) for c, p in zip(clusters, p_values, strict=True)], 0
)
mean, at = change.mean("subject"), [0, 3, 7, 11]
limits = -abs(mean).max().item(), abs(mean).max().item()
figure, axes = plt.subplots(1, 4, figsize=(9, 2.6), layout="constrained")
for ax, row, mask in zip(axes, mean[at], in_cluster[at], strict=True):
    image, _ = mne.viz.plot_topomap(
        row.values, info, mask=mask, vlim=limits, cmap="RdBu_r", axes=ax, show=False
    )
    ax.set_title(f"Scale {row.scale.item()}: {1000 * row.seconds.item():.0f} ms")
figure.colorbar(image, ax=axes, label="Entropy, shut − open")

# %%
# White dots mark the channels in a cluster with p below 0.05. The alpha rhythm lowers
# the entropy at the shortest scale, where it is smooth, and at the longest, which
# average it away. It raises it in between. Much of such a change is one of the
# spectrum; :doc:`surrogates <../recipes>` tell whether all of it is.
#
# The features that matter
# ------------------------
# ``EntropyFeatures`` takes many measures of many bands. Neighbouring columns say much
# the same, so a classifier's coefficients would mislead. Score each family of columns
# alone instead, on subjects that the training has not seen. The features see no label,
# so computing them once for all folds leaks nothing.
import pandas as pd
from sklearn.linear_model import RidgeClassifierCV
from sklearn.model_selection import LeaveOneGroupOut, cross_val_score
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

bank = se.EntropyFeatures(channels=["Fz", "Cz", "Pz", "O1", "O2"], nan_policy="omit")
values = bank.fit_transform(X)
columns = se.describe_features(bank).reset_index()
ridge = RidgeClassifierCV(np.logspace(-3, 4, 15))
model = make_pipeline(StandardScaler(), ridge)


def score(part: pd.DataFrame) -> float:
    """Give the accuracy of some columns, leaving out one subject at a time."""
    folds = {"groups": subjects, "cv": LeaveOneGroupOut()}
    return cross_val_score(model, values[:, part.index], y, **folds).mean()


print(f"Accuracy of all {len(columns)} features: {score(columns):.2f}")
bands = columns[columns.coarse_graining == "bands"]
octaves = pd.cut(np.sqrt(bands.low_hz * bands.high_hz), [1, 2, 4, 8, 16, 32])
figure, axes = plt.subplots(1, 2, figsize=(10, 3.5), layout="constrained")
parts = {
    "Each measure alone": columns.groupby(columns.measure.str.split(",").str[0]),
    "Each octave of bands alone (Hz)": bands.groupby(octaves, observed=True),
}
for ax, (title, groups) in zip(axes, parts.items(), strict=True):
    scores = pd.Series({str(name): score(part) for name, part in groups})
    ax.barh(scores.index, scores - 0.5, left=0.5)
    ax.set(title=title, xlabel="Accuracy, from chance")
    print(f"{title}, the best: {scores.idxmax()}, {scores.max():.2f}")

# %%
# The bands have soft edges, so a strong rhythm at 10 Hz shows in the octave below too.
# The best part is picked after the fact, so its score is no estimate for new data. To
# use a part, select it inside the cross-validation.
#
# On real recordings
# ------------------
# In 22 subjects, 342 of the 744 features differ. Closing the eyes raises the entropy at
# 31 ms over nearly all of the head, and lowers it at 75 ms at the back. The
# largest effects are on the forehead, where they come from smaller blinks and eye
# movements that the rule above lets through: a real study would remove those, with ICA
# for instance. The classifier scores 0.83, and the best octave is 4 to 8 Hz.
#
# Data: PhysioNet EEG Motor Movement/Imagery Dataset 1.0.0, under ODC-By 1.0. See
# :doc:`../references`.

# sphinx_gallery_start_ignore
studies.save_figures()
# sphinx_gallery_end_ignore
