"""The command line of an example."""

import argparse
import importlib.util
import sys
import textwrap
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from recordings.dataset import InputError


def new_parser(description: str | None) -> argparse.ArgumentParser:
    """Start a command line whose help is a script's docstring."""
    return argparse.ArgumentParser(
        description=description, formatter_class=argparse.RawDescriptionHelpFormatter
    )


@contextmanager
def plain_errors() -> Iterator[None]:
    """End with the message alone, and status 1, when the input is at fault."""
    try:
        yield
    except (InputError, OSError) as error:
        sys.exit(f"Error: {error}")


@contextmanager
def expected_warning(start: str, explanation: str) -> Iterator[None]:
    """Print an explanation in place of the warning that starts so, if it comes."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.filterwarnings("always", start)
        yield
    others = [each for each in caught if not str(each.message).startswith(start)]
    if len(others) < len(caught):
        print(textwrap.fill(f"Note: {explanation}", 88), file=sys.stderr)
    for each in others:
        warnings.warn_explicit(each.message, each.category, each.filename, each.lineno)


def has_matplotlib() -> bool:
    """Tell whether figures can be drawn, and say so if not."""
    if importlib.util.find_spec("matplotlib") is None:
        print("No figure: it needs matplotlib (pip install matplotlib).")
        return False
    import matplotlib

    matplotlib.use("agg")  # figures only go to files, so no screen is needed
    return True
