"""
Bearings: a search, a saved model and a stream
==============================================

Which part of a bearing is damaged? A model learns that from vibration at three motor
loads, is tested at a fourth, and then follows a live signal.

The folder holds files of the CWRU Bearing Data Center, such as ``105.mat``.
Without one, it simulates::

    pip install ".[examples]" && python examples/bearing_faults.py [FOLDER]
"""

# %%
# Windows, and a test that is fair
# --------------------------------
# A model sees windows of 2,048 samples, here a sixth of a second or five turns of the
# shaft. Windows of one recording are much alike, so a test on some of them after
# training on the others would flatter any model. One load is therefore set aside.
import tempfile

import joblib
import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from recordings import studies
from sklearn.linear_model import RidgeClassifierCV
from sklearn.metrics import ConfusionMatrixDisplay
from sklearn.model_selection import GroupKFold
from sklearn.pipeline import Pipeline
from sklearn.preprocessing import StandardScaler

import skentropy as se

recordings, faults, loads = studies.bearings()
X, y, origins = se.make_windows(recordings, faults, length=2048)
is_seen = loads[origins] < loads.max()
X_train, y_train, X_test, y_test = X[is_seen], y[is_seen], X[~is_seen], y[~is_seen]
print(f"{len(X_train)} windows to learn from, and {len(X_test)} to test on")

mse = se.RefinedCompositeMultiscaleEntropy(10, channel_names=["drive end", "fan end"])
se.EntropyProfileDisplay.from_estimator(mse, X_train, y_train, spread="none")

# %%
# The impacts of a defect ring the housing. They widen the standard deviation, and the
# radius, until the quiet spans between them all look alike: the entropy falls.
#
# Search the parameters
# ---------------------
# The search tries each template length ``m`` and radius ``r``, and keeps each
# recording's windows on one side of every split. ``EntropyGridSearchCV`` is
# scikit-learn's ``GridSearchCV``, but shares the work between settings and folds.
ridge = RidgeClassifierCV(np.logspace(-3, 4, 15))
model = Pipeline([("entropy", mse), ("scale", StandardScaler()), ("classify", ridge)])
grid = {"entropy__m": [1, 2], "entropy__r": [0.15, 0.3, 0.6]}
folds = GroupKFold(2, shuffle=True, random_state=0)
search = se.EntropyGridSearchCV(model, grid, cv=folds)
search.fit(X_train, y_train, groups=origins[is_seen])

results = pd.DataFrame(search.cv_results_["params"])
results["accuracy"] = search.cv_results_["mean_test_score"].round(2)
print(results.pivot(index="entropy__m", columns="entropy__r", values="accuracy"))

# %%
# Or tune nothing
# ---------------
# One curve sees little of a signal. ``EntropyFeatures`` takes many measures of many
# frequency bands, and usually classifies better.
model.set_params(entropy=se.EntropyFeatures()).fit(X_train, y_train)
print("Accuracy at the unseen load")
print(f"  {search.score(X_test, y_test):.2f}  the tuned curve")
print(f"  {model.score(X_test, y_test):.2f}  EntropyFeatures")

_, ax = plt.subplots(layout="constrained")
ConfusionMatrixDisplay.from_estimator(
    model, X_test, y_test, xticks_rotation="vertical", colorbar=False, ax=ax
)

# %%
# Save the model, and follow a live signal
# ----------------------------------------
# A stream takes chunks of any size, and gives a diagnosis for each window that they
# complete. Here one recording of the unseen load follows another, after a dropout.
with tempfile.TemporaryDirectory() as folder:
    joblib.dump(model, f"{folder}/bearings.joblib")
    loaded = joblib.load(f"{folder}/bearings.joblib")

stream = se.EntropyStream(loaded, length=2048, method="predict")
for at in np.flatnonzero(loads == loads.max())[[0, -1]]:
    for chunk in np.array_split(recordings[at][:, :8192], 10, axis=1):
        for found, start in zip(stream.update(chunk), stream.starts_, strict=True):
            print(f"{start / 12_000:.2f} s: {found} (truly {faults[at]})")
    stream.skip(6000)  # half a second is lost

# %%
# A classifier names one of the faults that it has seen, whatever it is given. To notice
# anything unusual, with no faulty recordings to learn from, build
# :doc:`an alarm <alarm>`.
#
# On real recordings
# ------------------
# The Case Western Reserve University Bearing Data Center's 36 recordings hold nine
# faults at four loads. At the unseen load the tuned curve scores 0.77 and
# ``EntropyFeatures`` 1.00. That is one split, of the bearings that it learned from;
# :doc:`../choosing` has means over several, beside other kinds of features.

# sphinx_gallery_start_ignore
studies.save_figures()
# sphinx_gallery_end_ignore
