"""Every counting kernel gives the double loop's integers."""

import numba
import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from numpy.testing import assert_array_equal

from skentropy._kernels.compiler import parts
from skentropy._kernels.packed.series import CHANNEL
from skentropy._kernels.pair_counts import extensions, matching
from skentropy._kernels.pair_counts.masks import count_with_masks
from skentropy._kernels.pair_counts.matching import Templates
from skentropy._kernels.pair_counts.rank_sets import count_with_rank_sets
from skentropy._signals import Chunk
from skentropy._signals.embedding import Embedding
from skentropy._signals.series import Series
from tests import reference
from tests.helpers import noise, with_gaps

compiled_only = pytest.mark.skipif(
    numba.config.DISABLE_JIT, reason="slow without the JIT"
)
LONGEST = 90 if numba.config.DISABLE_JIT else 600
USUAL = Embedding((2,), (1,))

SIGNALS = {
    "noise": lambda x: (x, 0.4),
    "whole numbers": lambda x: (np.round(2 * x), 1.0),
    "tenths": lambda x: (np.round(x, 1), 0.3),  # differences round to either side
    "exact matches": lambda x: (np.round(x), 0.0),
    "two values": lambda x: (np.sign(x), 2.0),
    "constant": lambda x: (0 * x + 0.1, 0.0),
    "outlier": lambda x: (np.where(x == x.max(), 1e9, x), 0.4),
    "nested outliers": lambda x: (x * 1e6 ** np.round(x), 0.4),
    "offset": lambda x: (x + 1e12, 0.4),
    "subnormal": lambda x: (np.round(3 * x) * 5e-324, 1e-323),
    "wide radius": lambda x: (x, 4.0),
    "endless radius": lambda x: (x, 1e300),
    "ramp": lambda x: (np.arange(x.size, dtype=float).reshape(x.shape), 3.0),
}


@pytest.fixture(
    scope="class",
    params=[count_with_masks, count_with_rank_sets],
    ids=["masks", "rank_sets"],
)
def each_kernel(request):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(matching, "_cheaper_kernel", lambda *_: request.param)
        yield


@st.composite
def problems(draw, max_channels):
    p = draw(st.integers(1, max_channels))
    m = draw(st.tuples(*[st.integers(1, 4)] * p))
    delay = draw(st.tuples(*[st.sampled_from([1, 1, 1, 2, 3, 8, 17])] * p))
    embedding = Embedding(m, delay)
    n = draw(st.integers(1, LONGEST // p))
    x = noise(p, n + embedding.span(extra=1), seed=draw(st.integers(0, 999)))
    x, radius = SIGNALS[draw(st.sampled_from(sorted(SIGNALS)))](x)
    # Gaps also come at both ends, and on both sides of the kernels' words and blocks.
    edges = [0, -1, 15, 16, 17, 31, 32, 33, 63, 64, 65, 511, 512, 513]
    for start in draw(
        st.lists(st.integers(0, LONGEST) | st.sampled_from(edges), max_size=8)
    ):
        start %= x.shape[1]
        x[draw(st.integers(0, p - 1)), start : start + draw(st.integers(1, 5))] = np.nan
    separation = draw(st.sampled_from([1, 1, 2, 7, 70]))
    assume(series_of([x]).template_counts(embedding.span(extra=1)).fewest_templates)
    return x, embedding, radius, separation


def series_of(windows):
    p, lengths = len(windows[0]), [window.shape[1] for window in windows]
    bounds = np.cumsum([0, *np.repeat(lengths, p)])
    chunk = Chunk.cut(np.concatenate(windows, axis=None), bounds, p, max(lengths))
    return Series(chunk.cut_alike(np.arange(p)[None]).signals, 1, p, 1, False, None)


def plain_counts(x, embedding, radius, separation, method="full"):
    m, delay = list(embedding.m), list(embedding.delay)
    return tuple(reference.pair_counts(x, m, delay, radius, separation, method))


def templates_of(embeddings, method="full"):
    return tuple(
        Templates.of(sets, embedding.span(extra=1), across_sets=method == "full")
        for embedding in embeddings
        for sets in (embedding.offsets(1)[None], embedding.extensions(1))
    )


def batch_counts(batch, radius):
    rows = series_of([x[None] for x in batch]).packed(2)
    return matching.count_matches(rows, templates_of([USUAL]), [radius])[:, 0].T


def sample_counts(x, radius):
    return tuple(batch_counts([x], radius)[0])


@pytest.mark.usefixtures("each_kernel")
class TestBothKernels:
    @given(problems(max_channels=3), st.sampled_from(["full", "naive"]), st.data())
    def test_pairs_of_one_or_several_settings(self, problem, method, data):
        x, first, radius, separation = problem
        each = st.tuples(*[st.integers(1, 3)] * len(x))
        others = st.builds(Embedding, each, st.just(first.delay) | each)
        embeddings = [first, *data.draw(st.lists(others, max_size=2))]
        radii = [radius, radius / 2][: data.draw(st.integers(1, 2))]
        rows = series_of([x]).packed(first.span(extra=1), separation)
        found = matching.count_matches(rows, templates_of(embeddings, method), radii)
        for at, radius in enumerate(radii):
            expected = [
                plain_counts(x, own, radius, separation, method) for own in embeddings
            ]
            assert_array_equal(found[:, at].reshape(-1, 2), expected)

    @given(problems(max_channels=1), st.booleans())
    def test_neighbours(self, problem, against_another):
        x, embedding, radius, separation = problem
        (m,), (delay,) = embedding.m, embedding.delay
        query = target = embedding.offsets(1, extra=1)
        if against_another:
            other = np.nan_to_num(x[:, ::-1])
            x, target, separation = np.vstack([x, other]), query + CHANNEL, 1
        rows = series_of([x]).packed(m * delay, separation)
        counts = matching.count_neighbours(rows, query, target, radius)
        n, present = x.shape[1], ~np.isnan(x[0])
        for found, length in zip(counts, (m, m + 1), strict=True):
            # Both lengths have the same start points, so the shorter lacks some.
            cut = x.copy()
            for run in reference.stretches.runs(present) if length == m else ():
                cut[:, max(run.stop - delay, run.start) : run.stop] = np.nan
            expected = reference.neighbour_counts(
                cut[0], cut[-1], length, delay, n, radius, separation
            )
            expected = np.pad(expected, (0, n - len(expected)))[present]
            assert_array_equal(found, np.pad(expected, (0, len(found) - len(expected))))

    def test_pairs_count_within_and_between_stretches_but_never_across_a_gap(self):
        nan = np.nan
        x = np.array(
            [2, 3, 4, 3, 2, 4, nan, 2, 3, 3, 4, nan, nan, 2, 2, nan, 4, 3, 4, 2, 3]
        )
        assert sample_counts(x, 1.0) == (26, 20)
        assert sample_counts(x[~np.isnan(x)], 1.0) == (61, 47)

    def test_no_extra_template_at_the_shorter_length(self):
        assert sample_counts(np.cos(np.linspace(0, 30, 100)), 0.2) == (484, 367)

    def test_a_distance_equal_to_the_radius_matches(self):
        x = np.array([2, 3, 4, 3, 2, 4, 2, 3, 3, 4, 2, 2, 4, 3, 4, 2.0])
        assert sample_counts(x, 1.0) == (55, 41)

    @compiled_only
    @pytest.mark.parametrize("edge", [8, 16, 32, 62, 64, 124, 128, 512, 1024])
    def test_ties_on_both_sides_of_word_and_block_edges(self, edge):
        for length in range(edge - 1, edge + 5):
            x = np.random.default_rng(length).integers(0, 8, length).astype(float)
            assert sample_counts(x, 1.0) == plain_counts(
                x[None], Embedding((2,), (1,)), 1.0, 1
            )

    def test_series_of_a_batch_leave_nothing_to_each_other(self):
        batch = [make(noise(LONGEST, seed=1))[0] for make in SIGNALS.values()]
        batch += [
            batch[0][:50],
            with_gaps(batch[0][:56], longest=1),
            batch[1][:52],
            batch[1][:3],
        ]
        batch += [np.r_[batch[1][:20], np.nan, batch[1][20:52]], batch[1][:52]]
        assert_array_equal(
            batch_counts(batch, 0.4), [sample_counts(x, 0.4) for x in batch]
        )

    @compiled_only
    def test_a_job_in_parts_adds_up(self, monkeypatch):
        x = noise(1800)
        whole = sample_counts(x, 0.4)
        monkeypatch.setattr(parts, "CALL_WORK", matching.work(1798, 3, 1800) / 2.5)
        assert sample_counts(x, 0.4) == whole


@given(problems(max_channels=5))
def test_extensions(problem):
    x, embedding, radius, separation = problem
    rows = series_of([x]).packed(embedding.span(extra=1), separation)
    base, like, unlike = extensions.count_extensions(rows, embedding.blocks(1), radius)[
        :, 0
    ]
    assert (base, like) == plain_counts(x, embedding, radius, separation, "naive")
    assert (base, like + unlike) == plain_counts(x, embedding, radius, separation)


@compiled_only
def test_ties_on_both_sides_of_the_switch_between_kernels():
    pairings, _ = matching._pairings_among(templates_of([USUAL]))
    rows = series_of([noise(1, 64)]).packed(2)._replace(n_series=10**6)
    chosen = [
        matching._cheaper_kernel(rows._replace(longest=n), pairings, 1, False)
        for n in range(64, 5000)
    ]
    switch = 64 + chosen.index(count_with_rank_sets)
    assert chosen[0] is count_with_masks
    for length in (switch - 1, switch):
        x = np.random.default_rng(0).integers(0, 8, length).astype(float)
        assert sample_counts(x, 1.0) == plain_counts(
            x[None], Embedding((2,), (1,)), 1.0, 1
        )


@compiled_only
@pytest.mark.parametrize(
    "kind", ["noise", "outlier", "nested outliers", "whole numbers", "ramp"]
)
def test_long_series_equal_a_tree_search(kind):
    from scipy.spatial import cKDTree

    x, radius = SIGNALS[kind](noise(20_000))
    templates = np.lib.stride_tricks.sliding_window_view(x, 3)
    trees = cKDTree(templates[:, :2]), cKDTree(templates)
    expected = [
        (tree.count_neighbors(tree, radius, p=np.inf) - tree.n) // 2 for tree in trees
    ]
    assert list(sample_counts(x, radius)) == expected
