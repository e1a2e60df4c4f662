"""Tell bearing faults apart by the multiscale entropy of their vibration.

The folder holds .mat files of the CWRU Bearing Data Center, such as 105.mat. Every
score is on a motor load that neither the training nor the search has seen.
"""

from pathlib import Path

from recordings import cwru, has_matplotlib, run, save_figure
from recordings.dataset import fewest_groups
from sklearn.model_selection import GridSearchCV, LeaveOneGroupOut, cross_val_score
from sklearn.pipeline import Pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC

from skentropy import (
    EntropyProfileDisplay,
    FeatureCache,
    RefinedCompositeMultiscaleEntropy,
)


def main(folder: Path | None, figure: Path) -> None:
    """Score a pipeline as it comes, then tuned, and draw each fault's profile."""
    X, y, loads, source = cwru.load(folder)
    print(source)
    print(f"{len(X)} windows, {len(set(y))} classes, {len(set(loads))} loads")

    # With a cache, a window is computed once per setting, not once per fold.
    entropy = RefinedCompositeMultiscaleEntropy(
        scales=20, channel_names=cwru.CHANNELS, cache=FeatureCache(), n_jobs=-1
    )
    model = Pipeline(
        [("entropy", entropy), ("scaler", StandardScaler()), ("svc", SVC(C=10))]
    )
    by_load = LeaveOneGroupOut()

    print(f"\nAccuracy, leaving one load out (chance is {1 / len(set(y)):.2f})")
    # "train" takes one tolerance for all windows, so that loudness counts too.
    for r_mode in ("train", "window"):
        model.set_params(entropy__r_mode=r_mode)
        scores = cross_val_score(model, X, y, groups=loads, cv=by_load)
        print(f"  {scores.mean():.2f}  untuned, r_mode={r_mode!r}")

    if fewest_groups(y, loads) < 3:
        print("No search: to score one takes every fault at three loads.")
    else:
        grid = {"entropy__m": [1, 2], "entropy__r": [0.15, 0.3]}
        search = GridSearchCV(model, grid, cv=by_load)
        # A search's own best score flatters it, so it is validated as a whole.
        scores = cross_val_score(
            search, X, y, groups=loads, cv=by_load, params={"groups": loads}
        )
        print(f"  {scores.mean():.2f}  with m and r searched on the other loads")
        print(f"Best on all loads: {search.fit(X, y, groups=loads).best_params_}")

    if has_matplotlib():
        display = EntropyProfileDisplay.from_estimator(entropy, X, y, spread="none")
        title = "Mean profiles of vibration at the drive end (DE) and the fan end (FE)"
        save_figure(display.figure_, title, source, figure)


if __name__ == "__main__":
    run(main, __doc__)
