"""Tell open from closed eyes by the multiscale entropy of resting EEG.

The folder holds runs 1 and 2 of PhysioNet's EEG Motor Movement/Imagery Dataset, such as
S001R01.edf and S001R02.edf. The score is on subjects that the training has not seen.
"""

from pathlib import Path

from recordings import eeg, has_matplotlib, run, save_figure
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import LeaveOneGroupOut, cross_val_score
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from skentropy import (
    EntropyProfileDisplay,
    FeatureCache,
    RefinedCompositeMultiscaleEntropy,
)


def main(folder: Path | None, figure: Path) -> None:
    """Score a pipeline on MNE Epochs, and draw the profiles of three channels."""
    epochs, y, subjects, source = eeg.load(folder)
    print(source)
    print(f"{len(epochs)} epochs of 10 s, {len(set(subjects))} subjects")

    # With a cache, an epoch is computed once, not once per fold.
    entropy = RefinedCompositeMultiscaleEntropy(10, cache=FeatureCache(), n_jobs=-1)
    model = make_pipeline(entropy, StandardScaler(), LogisticRegression(max_iter=1000))
    scores = cross_val_score(model, epochs, y, groups=subjects, cv=LeaveOneGroupOut())
    print("\nAccuracy, leaving one subject out (chance is 0.50)")
    print(f"  {scores.mean():.2f}  untuned; {scores.std():.2f} SD over subjects")

    if has_matplotlib():
        entropy.set_params(channels=["Fp1", "Cz", "O1"])  # the Epochs bring the names
        display = EntropyProfileDisplay.from_estimator(entropy, epochs, y)
        title = "Resting EEG at the front, the top and the back of the head, mean ± SD"
        save_figure(display.figure_, title, source, figure)


if __name__ == "__main__":
    run(main, __doc__)
