"""The release numbers."""

__version__ = "0.3.0"
#: Part of every cache key. Raise it to `__version__` with a change that makes results
#: stale, unless the keys of just those results change by themselves.
VERSION_OF_RESULTS = "0.2.0"
