"""Repeat the experiments on noise of five papers, and check their claims.

Saves the figures, and prints a Markdown table with each claim, what is measured here,
and a verdict computed from that. The noise is seeded, so only timings vary.
"""

import sys
import warnings
from pathlib import Path

from papers import PAPERS
from papers.lab import Lab
from recordings import has_matplotlib
from recordings.command import new_parser, plain_errors
from recordings.markdown import print_header, print_row

from skentropy import UndefinedEntropyWarning


def main(output: Path, quick: bool) -> None:
    """Run each paper's experiments, printing its claims as they are settled."""
    output.mkdir(parents=True, exist_ok=True)
    print_header("Paper", "Claim", "Measured", "Verdict")
    with warnings.catch_warnings():
        # Several experiments are about undefined values, and count them.
        warnings.simplefilter("ignore", UndefinedEntropyWarning)
        for paper, experiments in PAPERS.items():
            for experiment in experiments:
                for claim in experiment(Lab(output, quick)):
                    print_row(paper, claim.text, claim.measured, claim.verdict)
    if quick:
        print("\nThis was a quick run, with too little noise to trust its verdicts.")
    print(f"Saved the figures in {output}", file=sys.stderr)


if __name__ == "__main__":
    parser = new_parser(__doc__)
    parser.add_argument(
        "--output",
        type=Path,
        default=Path("figures"),
        metavar="FOLDER",
        help="where to save the figures (default: %(default)s)",
    )
    parser.add_argument(
        "--quick", action="store_true", help="use a few short runs, to try the script"
    )
    arguments = parser.parse_args()
    if not has_matplotlib():
        sys.exit(1)
    with plain_errors():
        main(arguments.output, arguments.quick)
