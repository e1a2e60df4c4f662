import gc

import numba
import numpy as np
import pytest
from numba.core.registry import cpu_target
from numpy.testing import assert_allclose, assert_array_equal

from skentropy._kernels.compiler import jit, simd
from skentropy._kernels.compiler.powers import exp2, log2


@numba.njit
def powers_and_logarithms(exponents, values):
    powers, logarithms = np.empty_like(exponents), np.empty_like(values)
    for start in range(0, len(values), 8):
        simd.store(powers, start, exp2(simd.load(exponents, start, 8)))
        simd.store(logarithms, start, log2(simd.load(values, start, 8)))
    return powers, logarithms


@numba.njit(boundscheck=True)
def checked_total(values, start):
    return simd.total(simd.load(values, start, 8))


def test_powers_and_logarithms_are_accurate():
    exponents = np.random.default_rng(0).uniform(-1020, 1020, 4000)
    values = 2**exponents
    powers, logarithms = powers_and_logarithms(exponents, values)
    assert_allclose(powers, values, rtol=1e-13)
    assert_allclose(logarithms, exponents, rtol=1e-15, atol=1e-15)


def test_powers_are_exact_at_whole_numbers_and_underflow_to_zero():
    exponents = np.array([0, 1, -3, -1022, -1023, -1100, -1e300, -np.inf])
    powers, _ = powers_and_logarithms(exponents, np.ones(8))
    assert_array_equal(powers, [1, 2, 0.125, 2.0**-1022, 0, 0, 0, 0])


@pytest.mark.parametrize("start", [-1, 3])
def test_bounds_checks_cover_every_lane_of_a_load(start):
    assert checked_total(np.arange(10.0), 2) == 44
    with pytest.raises(IndexError):
        checked_total(np.arange(10.0), start)


@jit.helper
def extremes(first, second):
    return min(first, second), max(first, second, -5), int(first)


def test_built_ins_give_pythons_results_and_compiling_leaves_no_trace():
    compiled = numba.njit(pipeline_class=jit.KernelCompiler)(
        lambda first, second: extremes(first, second)
    )
    for numbers in (-7, -9), (-2.5, 1), (1.5, np.nan), (np.uint32(2**32 - 1), -1):
        assert_array_equal(compiled(*numbers), extremes(*numbers))
    assert gc.isenabled()
    assert "resolve_function_type" not in vars(cpu_target.typing_context)
