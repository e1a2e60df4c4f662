"""Markdown tables that are printed a row at a time."""


def print_row(*cells: str) -> None:
    """Print a row at once, since the next may take minutes."""
    print(f"| {' | '.join(cells)} |", flush=True)


def print_header(*titles: str) -> None:
    """Start a table."""
    print_row(*titles)
    print_row(*["---"] * len(titles))
