"""The parameter of the estimators that may compare a sample of the pairs."""

from dataclasses import field
from typing import Any

from skentropy._base.estimator import EntropyTransformer
from skentropy._checks import check_integer
from skentropy._estimators.declaration import declare

# More pairs than any series has, and still an int64.
_ALL_PAIRS = 2**62


@declare
class PairLimit(EntropyTransformer):
    """Takes a limit on the pairs compared.

    Parameters
    ----------
    max_pairs : int
        Where a value would rest on more pairs of templates than this, estimate it from
        about so many, such as ``10**7``: every template with those at a fixed
        pseudo-random set of lags. None always compares all pairs.
    """

    max_pairs: int | None = field(default=None, metadata={"last": 1})

    def _max_pairs(self) -> int | None:
        given: Any = self.max_pairs
        if given is None:
            return None
        if isinstance(given, float) and given.is_integer():  # as in 1e7
            given = int(given)
        return min(check_integer("max_pairs, unless None,", given), _ALL_PAIRS)
