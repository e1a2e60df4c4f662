"""Every way to sum weights, bin distances or count angles agrees with the plain one."""

import math

import numba
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from scipy.special import expit

from skentropy._base.sampling import SampledPairs
from skentropy._kernels.compiler import parts
from skentropy._kernels.pair_sums import (
    angles,
    distance_bins,
    extension_weights,
    plane_bins,
    points,
    weights,
)
from skentropy._kernels.pair_sums.falloff import Falloff
from skentropy._signals.embedding import Embedding
from tests.helpers import noise, with_gaps
from tests.kernels.test_counting import compiled_only, series_of
from tests.reference import templates
from tests.reference.measures.angles import unit
from tests.reference.measures.sampled import importance
from tests.reference.stretches import cut

LONGEST = 130 if numba.config.DISABLE_JIT else 400
SIGNALS = {
    "noise": lambda x: x,
    "walk": lambda x: np.cumsum(x, axis=1) / 9,
    "whole numbers": lambda x: np.round(2 * x),
    "tenths": lambda x: np.round(x, 1),  # differences round to either side
    "two values": np.sign,
    "constant": lambda x: 0 * x + 0.1,
    "outlier": lambda x: np.where(x == x.max(), 1e3, x),
    "parabola": lambda x: (np.arange(x.size).reshape(x.shape) / 50) ** 2,
}
FALLOFFS = [
    Falloff(is_sigmoid, width, power, 0.5)
    for is_sigmoid, power in [(False, 2.0), (False, 1.0), (False, 3.5), (True, 2.0)]
    for width in (0.15, 1e-3, 30.0)
]
fewer = settings(max_examples=settings().max_examples // 3)


class Problem:
    """A row, as the kernels and as the reference take it."""

    def __init__(self, x, m, extra, separation=1, max_pairs=None, delay=1):
        self.m, self.delay = list(m), [delay] * len(m)
        self.embedding = Embedding(tuple(m), tuple(self.delay))
        span, series = self.embedding.span(extra=extra), series_of([x])
        series.spacing, self.stretches = separation, cut(x)
        self.n_pairs, self.rows = series.n_pairs(span)[0], series.packed(span)
        self.plain_sampling = [self.stretches], span, separation, max_pairs
        if self.n_pairs:
            self.sampling = SampledPairs(max_pairs=max_pairs).sampling(series, span)

    def factors(self, n_sets=1):
        return importance(*self.plain_sampling, n_sets)[0]

    def vectors(self):
        return [
            templates.composite_vectors(x, self.m, self.delay) for x in self.stretches
        ]

    def plain_sums(self, falloff, centred=False):
        is_sigmoid, width, power, centre = falloff
        both = templates.distances_at_both_lengths(
            self.stretches, self.m, self.delay, self.rows.separation, "full", centred
        )
        return [
            self.factors(n_sets)
            @ (
                expit((centre - d) / width)
                if is_sigmoid
                else np.exp(-((d / width) ** power))
            )
            for d, n_sets in zip(both, (1, len(self.m)), strict=True)
        ]

    def sums(self, falloff, centred=False):
        return [
            weights.sum_weights(self.rows, sets, centred, falloff, self.sampling)[0]
            for sets in (self.embedding.offsets(1)[None], self.embedding.extensions(1))
        ]

    def sums_by_blocks(self, falloff):
        base, like, unlike = extension_weights.sum_weights(
            self.rows, self.embedding.blocks(1), falloff, self.sampling
        )[:, 0]
        return [base, like + unlike]

    def bins(self, n_bins, rounding=0.0):
        offsets, noise = self.embedding.offsets(1), np.full(1, rounding)
        return distance_bins.bin_distances(
            self.rows, offsets, n_bins, noise, self.sampling
        )[0]

    def aligned(self, angle):
        offsets = self.embedding.offsets(1)
        return angles.count_aligned(self.rows, offsets, angle, self.sampling)[0]


def problems(extra, channels=(1, 1, 2, 3), dimensions=(1, 2, 2, 3), is_plain=False):
    @st.composite
    def any_problem(draw):
        p = draw(st.sampled_from(channels))
        n = draw(st.integers(2, LONGEST // p) | st.just(LONGEST // p))
        x = noise(p, n, seed=draw(st.integers(0, 999)))
        x = SIGNALS[draw(st.sampled_from(sorted(SIGNALS)))](x)
        for start in draw(st.lists(st.integers(1, n - 1), max_size=3)):
            x[:, start : start + 2] = np.nan
        return Problem(
            x,
            draw(st.tuples(*[st.sampled_from(dimensions)] * p)),
            extra,
            separation=draw(st.sampled_from([1] if is_plain else [1, 1, 3, 70])),
            max_pairs=draw(
                st.sampled_from([None] if is_plain else [None, None, 1, 900])
            ),
            delay=draw(st.sampled_from([1, 2])),
        )

    return any_problem().filter(lambda problem: problem.n_pairs)


def assert_close(found, expected):
    assert_allclose(found, expected, rtol=1e-9, atol=1e-295)


@fewer
@given(problems(extra=1), st.sampled_from(FALLOFFS), st.booleans())
def test_weights(problem, falloff, centred):
    assert_close(problem.sums(falloff, centred), problem.plain_sums(falloff, centred))


@fewer
@given(problems(extra=1, channels=(2, 3, 5)), st.sampled_from(FALLOFFS))
def test_weights_by_blocks(problem, falloff):
    assert_close(problem.sums_by_blocks(falloff), problem.plain_sums(falloff))


@pytest.mark.parametrize("power", [1.0, 2.0])
@pytest.mark.parametrize("kind", SIGNALS)
def test_weights_that_split_into_factors(kind, power):
    problem = Problem(SIGNALS[kind](noise(1, LONGEST)), [2], extra=1)
    falloff = Falloff(False, 0.15, power, 0.5)
    assert_close(problem.sums(falloff, True), problem.plain_sums(falloff, True))


@pytest.mark.parametrize("n", [12, 120])
@pytest.mark.parametrize(("power", "widths_apart"), [(2.0, 20), (1.0, 4), (1.0, 300)])
def test_a_tiny_sum_keeps_its_digits(n, power, widths_apart):
    # Steps of 2, 4, 6 and so on put the shorter templates 1 apart.
    steps = np.random.default_rng(0).permutation(n) * 2.0 - n
    problem = Problem(np.cumsum(steps)[None], [2], extra=1)
    falloff = Falloff(False, 1 / widths_apart, power, 0.5)
    expected = problem.plain_sums(falloff, True)
    assert 0 < expected[0] < 2 * n * math.exp(-(widths_apart**power))
    assert_close(problem.sums(falloff, True), expected)


@compiled_only
@pytest.mark.parametrize("falloff", FALLOFFS[::3])
def test_what_is_left_out_of_a_long_series_does_not_matter(falloff):
    problem = Problem(noise(1, 1500) ** 3, [2], extra=1)
    assert_close(problem.sums(falloff, True), problem.plain_sums(falloff, True))


@fewer
@given(problems(extra=0), st.sampled_from([2, 7, 512]))
def test_distance_bins(problem, n_bins):
    every = templates.distances([problem.vectors()], problem.rows.separation)
    taken = every[problem.factors() > 0]
    span = every.max() - taken.min()
    heights = (taken - taken.min()) * (n_bins / span if span else 0)
    expected = np.bincount(np.minimum(heights, n_bins - 1).astype(int), None, n_bins)
    assert_array_equal(problem.bins(n_bins), expected)


def by_ticks_and_by_pairs(problem, n_bins, rounding):
    for fewest in (0, 10**9):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(plane_bins, "fewest_points", lambda _, n=fewest: n)
            patch.setattr(plane_bins, "_CLOSE_CALL", 0.0)
            yield problem.bins(n_bins, rounding)


@given(
    problems(extra=0, channels=[1], dimensions=[2], is_plain=True)
    | problems(extra=0, channels=[2], dimensions=[1], is_plain=True),
    st.sampled_from([2, 7, 60, 512]),
    st.sampled_from([0.0, 1e-14]),
)
def test_bins_in_the_plane(problem, n_bins, rounding):
    assert_array_equal(*by_ticks_and_by_pairs(problem, n_bins, rounding))


@compiled_only
@pytest.mark.parametrize("step", [1e-9, 0.03])
def test_bins_in_the_plane_past_the_range_of_their_narrow_counts(step):
    x = step * np.round(noise(1, 70_000) / step)
    x[0, 0] = 9 if step == 1e-9 else 0.03 * 2 * 99
    assert_array_equal(*by_ticks_and_by_pairs(Problem(x, [2], extra=0), 16, 0.0))


def plain_aligned(problem, angle):
    vectors = problem.vectors()
    units = unit(np.vstack(vectors))
    cosines = (units @ units.T)[np.triu_indices(len(units), 1)]
    kept = templates.compared(templates.start_points(vectors), problem.rows.separation)
    return problem.factors() @ (cosines[kept] >= math.cos(angle) - 1e-13)


ANGLES = [math.pi * r for r in (0, 0.07, 0.25, 0.5, 0.75, 1)]


@fewer
@given(problems(extra=0), st.sampled_from(ANGLES))
def test_angles(problem, angle):
    found, expected = problem.aligned(angle), plain_aligned(problem, angle)
    assert found == pytest.approx(expected, rel=1e-12)


def by_bearings_and_by_screening(problem, angle):
    for work in (0.0, np.inf):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(angles, "_BEARING_WORK", work)
            yield problem.aligned(angle)


@fewer
@given(problems(extra=0, channels=[1], dimensions=[2]), st.sampled_from(ANGLES))
def test_bearings(problem, angle):
    found, expected = by_bearings_and_by_screening(problem, angle)
    assert found == expected


@pytest.mark.parametrize("tie", [math.pi / 4, math.pi / 2, math.atan(0.5), 3.0])
def test_bearings_where_rounding_alone_decides(tie):
    x = np.round(2 * noise(1, LONGEST)) * 0.7
    if tie == 3.0:
        x = np.sin(3.0 * np.arange(LONGEST) + [[np.pi / 2], [0]])
    problem, counts = Problem(x, [2] if len(x) == 1 else [1, 1], extra=0), set()
    for roundings in (-200, -2, -1, 0, 1, 2, 200):
        cosine = math.cos(tie) + angles._MARGIN + roundings * 2.0**-53
        found, expected = by_bearings_and_by_screening(problem, math.acos(cosine))
        assert found == expected
        counts.add(found)
    assert len(counts) > 1


def test_the_direction_of_a_vector_whose_square_has_lost_digits():
    x = noise(1, LONGEST)
    expected = Problem(x, [2], extra=0).aligned(0.3)
    tiny = Problem(x * 2.0**-525, [2], extra=0)
    assert list(by_bearings_and_by_screening(tiny, 0.3)) == [expected] * 2


@compiled_only
@pytest.mark.parametrize("max_pairs", [None, 20_000])
def test_parts_change_no_bit(max_pairs, monkeypatch):
    def everything():
        one = Problem(with_gaps(noise(1, 700)), [2], 1, max_pairs=max_pairs)
        three = Problem(noise(3, 300), [2, 1, 2], 1, max_pairs=max_pairs)
        plain = Problem(noise(2, 700), [2, 2], 0, 3, max_pairs)
        flat = Problem(noise(1, 700), [2], 0, max_pairs=max_pairs)
        return np.hstack(
            [one.sums(falloff, True) for falloff in FALLOFFS]
            + [three.sums(FALLOFFS[0]), three.sums_by_blocks(FALLOFFS[0])]
            + [plain.bins(64), plain.aligned(1.0), flat.bins(64)]
        )

    whole = everything()
    monkeypatch.setattr(parts, "CALL_WORK", 1500)
    assert_array_equal(everything(), whole)


@compiled_only
@pytest.mark.parametrize("max_pairs", [None, 5000])
@pytest.mark.parametrize("batch", [1, 4000, 10**6])
def test_rows_of_a_batch_leave_nothing_to_each_other(batch, max_pairs, monkeypatch):
    monkeypatch.setattr(points, "_BATCH", batch)
    windows = [make(noise(1, 300)) for make in SIGNALS.values()]
    windows += [noise(1, n) for n in (4, 97, 98, 99, 700)] + [with_gaps(noise(1, 200))]
    offsets = np.arange(3)

    def everything(some):
        rows = (series := series_of(some)).packed(2)
        sampling = SampledPairs(max_pairs=max_pairs).sampling(series, 2)
        sums = [
            weights.sum_weights(rows, offsets[None, :length], True, falloff, sampling)
            for falloff in FALLOFFS[::3]
            for length in (2, 3)
        ]
        bins = distance_bins.bin_distances(
            rows, offsets[:2], 16, np.zeros(len(some)), sampling
        )
        aligned = angles.count_aligned(rows, offsets[:2], 0.5, sampling)
        return np.column_stack([*sums, bins, aligned])

    assert_array_equal(
        everything(windows), np.vstack([everything([x]) for x in windows])
    )
