"""Score every entropy estimator, untuned, on three real tasks, as a Markdown table.

The folder holds cwru/, eeg/ and rr/, with the files that bearing_faults.py, eeg_eyes.py
and hrv_heart_failure.py read. All methods take several minutes, most of them for MEMD
and multivariate fuzzy entropy on the 19 channels of EEG.
"""

import time
import warnings
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from recordings import Dataset, cwru, eeg, rr
from recordings.command import new_parser, plain_errors
from recordings.markdown import print_header, print_row
from sklearn.impute import SimpleImputer
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import LeaveOneGroupOut, cross_val_score
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC

import skentropy

METHODS = [name for name in skentropy.__all__ if name.endswith("Entropy")]
#: Methods so named relate channels. Of one, they mean nothing or repeat another method.
RELATING_CHANNELS = "Cross", "Multivariate", "VariationalEmbedding", "MEMD"
NOTES = """
Bearings: accuracy on the faults, 20 scales, SVC(C=10), leaving one load out.
EEG: accuracy on open or closed eyes, 10 scales, logistic regression, leaving one
subject out. Heart: ROC AUC on heart failure, 20 scales, logistic regression, repeated
5-fold. All other parameters are the defaults, and features are standardised. Seconds
are for the features of the whole task, compiling aside. A dash marks a method that
relates channels, on a task that has one.
"""


class Task(NamedTuple):
    """Recordings, and the way they are scored in their own example."""

    name: str
    data: Dataset
    n_scales: int
    classifier: Any
    folds: Any
    scoring: str = "accuracy"


def load_tasks(folder: Path) -> list[Task]:
    """Read the three kinds of recordings."""
    logistic = LogisticRegression(max_iter=1000)
    tasks = []
    for name, data, n_scales, classifier in [
        ("Bearings", cwru.load(folder / "cwru"), 20, SVC(C=10)),
        ("EEG", eeg.load(folder / "eeg"), 10, logistic),
    ]:
        folds = list(LeaveOneGroupOut().split(data.y, groups=data.groups))
        tasks.append(Task(name, data, n_scales, classifier, folds))
    hearts = rr.load(folder / "rr")
    return [*tasks, Task("Heart", hearts, 20, logistic, rr.FOLDS, "roc_auc")]


def evaluate(method: str, task: Task, n_jobs: int) -> tuple[str, str]:
    """Give the cells of a method's score, and of the seconds that its features took."""
    entropy = getattr(skentropy, method)()
    if "scales" in entropy.get_params():  # the hierarchy has levels instead
        entropy.set_params(scales=task.n_scales)
    X, y = task.data.X, task.data.y
    has_one_channel = entropy.fit(X).n_channels_in_ == 1
    if has_one_channel and any(word in method for word in RELATING_CHANNELS):
        return "–", "–"

    entropy.transform(X[:1])  # compiles
    # A row depends on its window alone, so one transform for all folds leaks nothing.
    start = time.perf_counter()
    features = entropy.set_params(n_jobs=n_jobs).transform(X)
    seconds = time.perf_counter() - start

    # A short record has NaN at the scales that it cannot reach.
    imputer = SimpleImputer(keep_empty_features=True)
    model = make_pipeline(imputer, StandardScaler(), task.classifier)
    scores = cross_val_score(model, features, y, cv=task.folds, scoring=task.scoring)
    return f"{np.mean(scores):.2f}", f"{seconds:.{1 if seconds >= 1 else 2}f}"


def main(folder: Path, methods: list[str], n_jobs: int) -> None:
    """Print a row for each method as soon as it is known."""
    tasks = load_tasks(folder)
    print_header("Method", *(each for task in tasks for each in (task.name, "Seconds")))
    with warnings.catch_warnings():
        # Bounds in place of undefined values are part of a method's untuned score.
        warnings.simplefilter("ignore", skentropy.UndefinedEntropyWarning)
        for method in methods:
            cells = [cell for task in tasks for cell in evaluate(method, task, n_jobs)]
            print_row(f"`{method}`", *cells)
    print(NOTES)
    print("\n\n".join(task.data.source for task in tasks))


if __name__ == "__main__":
    parser = new_parser(__doc__)
    parser.add_argument("folder", type=Path, help="holds cwru/, eeg/ and rr/")
    parser.add_argument(
        "--methods",
        nargs="+",
        choices=METHODS,
        default=METHODS,
        metavar="NAME",
        help="estimators, such as MultiscaleEntropy (default: all)",
    )
    parser.add_argument(
        "--n-jobs", type=int, default=-1, help="threads (default: one for each core)"
    )
    arguments = parser.parse_args()
    with plain_errors():
        main(arguments.folder, arguments.methods, arguments.n_jobs or -1)
