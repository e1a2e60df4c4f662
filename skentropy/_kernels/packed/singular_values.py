"""The entropy of a matrix's singular values."""

import math

from skentropy._kernels.compiler import memory
from skentropy._kernels.compiler.jit import kernel
from skentropy._typing import Array, Floats, Ints


@kernel
def entropies_of_roots(
    squares: Array, n_terms: Ints, least: float, unit: float
) -> Floats:
    """Give the entropy, in `unit`, of the roots of each row of rising eigenvalues.

    Each is a sum of `n_terms` squares. What rounding alone may leave, of the largest
    or of terms whose mean is under `least`, counts as 0.
    """
    entropies, roots = memory.zeros(len(squares)), memory.empty(squares.shape[1])
    for row in range(len(squares)):
        floor = max(2.0**-50 * squares[row, -1], least * n_terms[row])
        total = 0.0
        for at in range(len(roots)):
            roots[at] = math.sqrt(squares[row, at]) if squares[row, at] > floor else 0.0
            total += roots[at]
        for root in roots:
            if root > 0:
                entropies[row] -= root / total * math.log(root / total) / unit
    return entropies
