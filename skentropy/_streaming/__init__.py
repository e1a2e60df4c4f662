"""A fitted model on a signal that arrives in chunks."""
