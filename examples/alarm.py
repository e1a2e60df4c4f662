"""
Machines: an alarm trained on healthy data
==========================================

Most machines have no recordings of their faults. An alarm learns what healthy windows
look like, and sounds when several in a row are unlike them.

The folder holds ``tasks/hit_selfbuilt.npz``, as :doc:`../choosing` describes.
Without one, it simulates::

    pip install ".[examples]" && python examples/alarm.py [FOLDER]
"""

# %%
# Learn what is healthy
# ---------------------
# Most entropies ignore a signal's size, so an alarm on those alone would miss a machine
# that gets ten times louder. Differential entropy is the exception: that of a frequency
# band follows the band's power. The alarm gets both kinds. Its score is how far a
# window lies from the healthy ones nearest to it; about 1 is ordinary.
#
# Each healthy recording is cut in three: half to learn from, a quarter to set the
# threshold, and a quarter to test on. The third load is left out for now.
import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from recordings import studies
from sklearn.neighbors import LocalOutlierFactor
from sklearn.pipeline import make_pipeline, make_union
from sklearn.preprocessing import StandardScaler

import skentropy as se

healthy, faulty = studies.machine()
quarter = healthy[0].shape[1] // 4
parts = (np.split(x, [2 * quarter, 3 * quarter], axis=1) for x in healthy)
to_learn, to_calibrate, to_test = zip(*parts, strict=True)

regularity = se.RefinedCompositeMultiscaleEntropy(10)
loudness = se.MultiscaleDifferentialEntropy(10, coarse_graining="bands")
detector = LocalOutlierFactor(novelty=True)
model = make_pipeline(make_union(regularity, loudness), StandardScaler(), detector)
model.fit(se.make_windows(to_learn[:2], length=2048)[0])


def scores(signal: np.ndarray) -> pd.Series:
    """Stream a signal, and give each window the least of the last three scores."""
    stream = se.EntropyStream(model, length=2048, method="score_samples")
    rows = [stream.update(chunk) for chunk in np.array_split(signal, 50, axis=1)]
    return pd.Series(-np.concatenate(rows)).rolling(3).min().dropna()


# %%
# Set the threshold
# -----------------
# Take the highest score of healthy recordings that the model has not learned from, and
# add a margin. Three odd windows in a row are needed, so one knock does no harm.
#
# A new healthy score exceeds the highest of n earlier ones about once in n + 1 times.
# So calibrate on as long a time as you want between false alarms, across warm-up,
# seasons and remountings. With less than that, widen the margin, at the price of
# noticing a growing fault later.
threshold = 1.5 * max(scores(signal).max() for signal in to_calibrate[:2])
print(f"Threshold: {threshold:.2f}")

# %%
# Try it
# ------
trials = {
    "healthy": np.hstack(to_test[:2]),
    "ten times louder": 10 * to_test[0],
    "faulty bearing": faulty,
    "healthy, at an unseen load": to_test[2],
}
_, ax = plt.subplots(figsize=(8, 3.5), layout="constrained")
start = 0
for name, signal in trials.items():
    own = scores(signal)
    print(f"{name}: alarm in {(own > threshold).sum()} of {len(own)} windows")
    ax.semilogy(start + own.index, own, ".-", label=name)
    start += len(own) + 2
ax.axhline(threshold, color="k", ls="--", label="threshold")
ax.set(xlabel="Window", ylabel="Score")
ax.yaxis.set_major_formatter("{x:g}")
ax.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)

# %%
# An unseen load
# --------------
# The alarm knows "unusual", not "broken". A load or a speed that changes the vibration
# sets it off as a fault does, and so does another sensor or gain. Do not raise the
# threshold for that, which would hide faults. Learn from every state in which the
# machine runs, or silence the alarm in the others, and set the threshold again.
model.fit(se.make_windows(to_learn, length=2048)[0])
threshold = 1.5 * max(scores(signal).max() for signal in to_calibrate)
for name, signal in {"healthy, at that load": to_test[2], "faulty": faulty}.items():
    own = scores(signal)
    print(f"{name}: alarm in {(own > threshold).sum()} of {len(own)} windows")

# %%
# On real recordings
# ------------------
# The Harbin Institute of Technology's self-built rig (GitHub: hitwzc/Bearing-datasets)
# runs at three speeds. No healthy test window raises the alarm, not even at the unseen
# speed, since that rig is about as quiet at each. Ten times the signal does, and so do
# all six faults at all speeds, from the third of their 1,152 windows to the last. The
# data has one recording for each fault and speed, so it does not show how the alarm
# fares on another day or another bearing.

# sphinx_gallery_start_ignore
studies.save_figures()
# sphinx_gallery_end_ignore
