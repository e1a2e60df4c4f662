"""Check values against other libraries, then print speed ratios and peak memory.

Run as ``python examples/benchmarks``, with the ``benchmark`` extra, on a quiet machine.
"""

import argparse
import sys
import warnings
from collections.abc import Iterable, Iterator
from importlib.metadata import version
from pathlib import Path

import bank
import cases
import further_measures
import growth
import headline
import live
import pair_sums
import searches
import untidy
from llvmlite.binding import get_host_cpu_name

from skentropy import SignalWarning, UndefinedEntropyWarning

LIBRARIES = "skentropy numba numpy scipy antropy neurokit2 EntropyHub ordpy PySDKit"
SPEED = {
    "headline": headline.rows,
    "targets": cases.targets,
    "untidy": untidy.rows,
    "measures": cases.other_measures,
    "pairs": pair_sums.rows,
    "searches": searches.rows,
    "further": further_measures.rows,
    "bank": bank.rows,
    "signals": cases.awkward_signals,
}
COSTS = {
    "sampling": pair_sums.sampling_errors,
    "stream": live.latency,
    "sifts": growth.sifts,
}
WITH_MEMORY = {
    "memory": growth.long_series,
    "wide": growth.wide_windows,
    "tenfold": growth.tenfold,
    "grids": growth.large_grids,
}


def duration(seconds: float) -> str:
    """Write a time to three digits, in a fitting unit."""
    factor, unit = (
        (1, "s") if seconds >= 1 else (1e3, "ms") if seconds >= 1e-3 else (1e6, "µs")
    )
    return f"{seconds * factor:.3g} {unit}"


def factor(ratio: float) -> str:
    """Write how many times faster something is or, below 1, slower."""
    size = max(ratio, 1 / ratio)
    digits = f"{size:,.0f}" if size >= 10 else f"{size:.3g}"
    return f"{digits}×" + " the time" * (ratio < 1)


def speed_rows(chosen: Iterable[cases.Case]) -> Iterator[list[str]]:
    """Run each case, and give its row."""
    yield ["Work", "A window", "Against", "Ratio", "Reach", "Aim"]
    for case in chosen:
        result = case.run()
        ratio = result.other_seconds / result.seconds
        yield [
            case.name,
            duration(result.seconds),
            f"{result.other}, {duration(result.other_seconds)}",
            f"**{factor(ratio)}**",
            *(
                f"{factor(target)}{'' if ratio >= target else ', missed'}"
                if target
                else ""
                for target in (case.reach, case.aim)
            ),
        ]


def print_table(rows: Iterator[list[str]]) -> None:
    """Print Markdown, a row at a time."""
    header = next(rows)
    print(f"\n| {' | '.join(header)} |\n{'|---' * len(header)}|")
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)


def main() -> None:
    """Print the tables that were asked for."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--data", type=Path, help="a folder with cwru/, eeg/ and rr_day/"
    )
    tables = [*SPEED, *COSTS, "first", *WITH_MEMORY]
    parser.add_argument("--tables", nargs="+", choices=tables, default=tables)
    parser.add_argument(
        "--rows",
        nargs="+",
        default=[""],
        help="only speed rows with one of these in their name",
    )
    parser.add_argument(
        "--against", type=Path, help="another checkout, whose first call is timed too"
    )
    options = parser.parse_args()
    if options.data and not (options.data / "rr_day").is_dir():
        parser.error(f"{options.data} has no rr_day/; leave --data out to simulate")
    # Some rows time input that is meant to be awkward.
    warnings.simplefilter("ignore", SignalWarning)
    warnings.simplefilter("ignore", UndefinedEntropyWarning)

    print(f"CPU {get_host_cpu_name()}; Python {sys.version.split()[0]};", end=" ")
    print(", ".join(f"{name} {version(name)}" for name in LIBRARIES.split()))
    print(f"RR, vibration and EEG are {'real' if options.data else 'simulated'}.")
    for table in options.tables:
        if table in SPEED:
            chosen = (
                case
                for case in SPEED[table](options.data)
                if any(words in case.name for words in options.rows)
            )
            print_table(speed_rows(chosen))
        elif table in COSTS:
            print_table(COSTS[table](options.data))
        elif table == "first":
            print_table(growth.first_call(options.against))
        elif sys.platform == "linux":
            print_table(WITH_MEMORY[table]())
        else:
            print(f"\nThe {table} table is left out: its peak memory needs Linux.")


if __name__ == "__main__":
    main()
