"""Score EntropyFeatures and its peers on 16 real tasks, as a Markdown table.

The folder holds cwru/, eeg/, rr/ and tasks/, as docs/choosing.md describes. The peers
come with the benchmark extra, and QUANT needs PyTorch too. They take most of an hour,
so keep their scores with --scores.
"""

import json
import time
from importlib.util import find_spec
from pathlib import Path

import numpy as np
from comparison.rows import COMPARED, DEFAULT_ROWS, SINGLE_METHODS, Row
from comparison.scoring import Score, score, winner
from recordings import Dataset, InputError, expected_warning
from recordings.command import new_parser, plain_errors
from recordings.dataset import report_skipped
from recordings.markdown import print_header, print_row
from recordings.tasks import TASKS
from threadpoolctl import threadpool_limits

ROWS = COMPARED | SINGLE_METHODS
NOTES = """
Balanced accuracy on groups that the classifier has not seen, with nothing tuned, and
its SD between splits. Bold marks a lead over every other that exceeds the SD of both.
Seconds are processor time on one thread for the features of all these tasks, compiling
aside.
"""
OUTLIERS = (
    "An outlier sets the SD",
    "a few windows hold an outlier, such as a missed beat among the unaudited ones of "
    "afdb_rr. They are left in, so that all features get the same input.",
)
RANKS = (
    "The rank differs",
    "a third of eegmat's windows have lost a dimension, as removing artefacts by ICA "
    "does, and more of those at rest. Features that compare channels can profit by it.",
)


def evaluate(row: Row, task: Dataset) -> list[float]:
    """Give the score of some features, its spread, and the seconds that they took."""
    with threadpool_limits(1):
        try:
            row.compute(task.X[:2])  # compiles
        except ValueError as error:  # such as a cross-entropy of one channel
            raise InputError(f"{row.title}: {error} Choose other --tasks.") from error
        start = time.process_time()
        features = row.compute(task.X)
        seconds = time.process_time() - start
        return [*score(row.classifier(), features, task.y, task.groups), seconds]


def read_scores(path: Path | None) -> dict[str, list[float]]:
    """Give what earlier runs found, by row and task."""
    if path is None or not path.exists():
        return {}
    try:
        return dict(json.loads(path.read_text(encoding="utf-8")))
    except (OSError, TypeError, ValueError) as error:
        message = f"{path} holds no scores ({error}). Choose another --scores."
        raise InputError(message) from error


def main(
    folder: Path, row_names: list[str], task_names: list[str], path: Path | None
) -> None:
    """Print each task's line as soon as it is known."""
    tasks = {name: TASKS[name](folder) for name in task_names}
    known, rows = read_scores(path), {}
    for name in row_names:
        absent = [each for each in ROWS[name].packages if not find_spec(each)]
        if absent and any(f"{name} {task}" not in known for task in tasks):
            reason = f"it needs pip install {' '.join(absent)}"
            report_skipped([ROWS[name].title], reason)
        else:
            rows[name] = ROWS[name]
    if not rows:
        raise InputError("Nothing is left to score. Choose other --rows.")

    print_header("Task", *(row.title for row in rows.values()))
    for task, data in tasks.items():
        for name, row in rows.items():
            if f"{name} {task}" not in known:
                known[f"{name} {task}"] = evaluate(row, data)
                if path is not None:
                    path.write_text(json.dumps(known), encoding="utf-8")
        scores = [Score(*known[f"{name} {task}"][:2]) for name in rows]
        cells = [f"{each.mean:.2f} ± {each.spread:.2f}" for each in scores]
        if (place := winner(scores)) is not None:
            cells[place] = f"**{cells[place]}**"
        print_row(f"`{task}`", *cells)
    table = np.array([[known[f"{name} {task}"] for name in rows] for task in tasks])
    print_row("Mean", *(f"{each:.3f}" for each in table[..., 0].mean(axis=0)))
    print_row("Seconds", *(f"{each:.1f}" for each in table[..., 2].sum(axis=0)))
    print(NOTES)
    for task, data in tasks.items():
        print(f"- {task}: {data.source}")


if __name__ == "__main__":
    parser = new_parser(__doc__)
    parser.add_argument("folder", type=Path, help="holds the recordings")
    parser.add_argument(
        "--rows",
        nargs="+",
        choices=ROWS,
        default=DEFAULT_ROWS,
        metavar="ROW",
        help=f"the features to score: {', '.join(COMPARED)}, or an estimator's name "
        f"(default: {', '.join(DEFAULT_ROWS)})",
    )
    parser.add_argument(
        "--tasks",
        nargs="+",
        choices=TASKS,
        default=list(TASKS),
        metavar="TASK",
        help=f"{', '.join(TASKS)} (default: all)",
    )
    parser.add_argument(
        "--scores",
        type=Path,
        metavar="FILE",
        help="keep each score in this JSON file, and compute only those that it lacks",
    )
    arguments = parser.parse_args()
    with plain_errors(), expected_warning(*OUTLIERS), expected_warning(*RANKS):
        main(arguments.folder, arguments.rows, arguments.tasks, arguments.scores)
