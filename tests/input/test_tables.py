"""Frames and tables: what their types and indices say."""

import datetime as dt
import re
from decimal import Decimal

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from numpy.testing import assert_array_equal

import skentropy as se
from tests.helpers import features, noise
from tests.input.containers import NAMES, mse
from tests.input.warned import no_warning, one_warning

X = noise(3, 120)
CALLS = [mse().fit_transform, se.permutation_entropy]
TABLES = [pd.DataFrame, pl.DataFrame, pa.table]
MOMENTS = [
    dt.date(2020, 1, 1),
    dt.datetime(2020, 1, 1),
    dt.datetime(2020, 1, 1, tzinfo=dt.timezone.utc),
    dt.time(12),
    dt.timedelta(seconds=1),
]


def columns(X):
    return {f"s{place}": column.tolist() for place, column in enumerate(X.T)}


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize("make", TABLES)
class TestTypes:
    def test_numbers_are_read(self, make, call):
        assert_array_equal(call(make(columns(X))), call(X))

    def test_decimals_are_numbers(self, make, call):
        exact = {
            name: [Decimal(f"{value:.3f}") for value in values]
            for name, values in columns(X).items()
        }
        assert_array_equal(call(make(exact)), call(X.round(3)))

    @pytest.mark.parametrize("moment", MOMENTS, ids=str)
    def test_a_temporal_column_is_refused_by_name(self, make, call, moment):
        table = make(columns(X) | {"start": [moment] * 3})
        for given in (table, [table], [X, table]):
            with pytest.raises(TypeError, match="Column 'start'"):
                call(given)

    def test_so_is_one_with_durations_in_each_cell(self, make, call):
        steps = [[dt.timedelta(seconds=n % 7) for n in range(120)]] * 3
        with pytest.raises(TypeError, match=r"(?i)duration|timedelta"):
            call(make({"ecg": X.tolist(), "rr": steps}))

    def test_a_column_of_times_as_numbers_is_refused(self, make, call):
        with pytest.raises(ValueError, match="column 'time'"):
            call(make({"time": [0.0, 0.1, 0.2]} | columns(X)))

    def test_a_label_beside_signals_is_refused_by_name(self, make, call):
        with pytest.raises(ValueError, match="Column 'label'"):
            call(make({"label": [0, 1, 0], "ecg": X.tolist()}))


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize("convert", [np.asarray, pd.Series, pl.Series, pa.array])
@pytest.mark.parametrize("unit", ["timedelta64[ms]", "datetime64[ms]"])
def test_a_temporal_series_is_refused(convert, unit, call):
    series = convert((np.arange(120) % 7).astype(unit))
    for given in ([series], [X[0], series]):
        with pytest.raises(TypeError, match=r"(?i)date|time|duration"):
            call(given)


@pytest.mark.parametrize("make", TABLES)
def test_an_empty_cell_is_a_missing_channel(make):
    table = make({"a": [None, *X[1:].tolist()], "b": X.tolist()})
    with pytest.raises(ValueError, match=r"window 0, channel 0 \(a\).*omit"):
        mse().fit(table)
    expected = np.tile(mse().fit_transform(X), 2)
    assert_array_equal(mse(channels="b").fit_transform(table), expected[:, 2:])
    expected[0, :2] = np.nan
    assert_array_equal(features(mse(nan_policy="omit"), table), expected)


@pytest.mark.parametrize("make", TABLES)
def test_a_null_among_integers_is_a_gap(make):
    whole = (9 * X).round()
    table = columns(whole.astype(int))
    table["s5"][1], whole[1, 5] = None, np.nan
    entropy = mse(nan_policy="omit")
    assert_array_equal(entropy.fit_transform(make(table)), entropy.fit_transform(whole))


def test_functions_take_nested_tables_and_columns_of_samples():
    windows = noise(4, 2, 120)
    nested = pl.DataFrame({"a": windows[:, 0].tolist(), "b": windows[:, 1].tolist()})
    for function in (se.permutation_entropy, se.multivariate_permutation_entropy):
        assert_array_equal(function(nested), function(windows))
    frame = pd.DataFrame(X.T, columns=["time", "b", "c"])
    assert_array_equal(se.permutation_entropy(frame, axis=0), se.permutation_entropy(X))


def test_columns_of_polars_with_axes_of_their_own():
    expected = se.permutation_entropy(X)
    assert_array_equal(se.permutation_entropy(pl.Series(X.T), axis=0), expected)
    assert_array_equal(se.permutation_entropy(pl.DataFrame(X).to_struct()), expected)


def test_columns_of_arrow_may_share_a_name():
    table = pa.table([X.tolist(), X.tolist()], names=["a", "a"])
    assert_array_equal(mse().fit_transform(table), np.tile(mse().fit_transform(X), 2))


def test_periods_are_refused_by_name():
    frame = pd.DataFrame(columns(X)).assign(start=pd.period_range("2020", periods=3))
    with pytest.raises(TypeError, match="Column 'start'"):
        mse().fit(frame)


def test_a_lazy_frame_is_refused():
    with pytest.raises(TypeError, match="collect"):
        mse().fit(pl.DataFrame(X).lazy())


class TestLongFrames:
    @staticmethod
    def long(windows, names, cases=None):
        cases = range(len(windows)) if cases is None else cases
        index = pd.MultiIndex.from_product(
            [cases, range(windows.shape[2])], names=names
        )
        return pd.DataFrame(np.hstack(windows).T, index).add_prefix("e")

    @pytest.mark.parametrize(
        ("shape", "names"),
        [
            ((4, 3, 150), ["case", "time"]),
            ((4, 3, 150), None),
            ((4, 1, 150), ["instances", "timepoints"]),
            ((4, 64, 150), ["epoch", "time"]),
            ((2, 128, 150), ["epoch", "Time"]),
        ],
    )
    def test_the_refusal_has_the_line_that_converts_it(self, shape, names):
        windows = noise(*shape)
        frame = self.long(windows, names, cases=list("dbca")[: shape[0]])
        for given in (frame, frame.swaplevel()) if names else (frame,):
            with pytest.raises(ValueError, match="case and time") as refusal:
                mse().fit(given)
            (line,) = re.findall(r"pass (\[.*\])", str(refusal.value))
            converted = eval(line, {"X": given})
            assert_array_equal(features(mse(), converted), features(mse(), windows))
        with pytest.raises(ValueError, match="case and time"):
            se.sample_entropy(frame)

    def test_rows_that_are_windows_may_have_such_an_index(self):
        for names, n_times in ((["subject", "trial"], 60), (["subject", "time"], 120)):
            index = pd.MultiIndex.from_product([[1, 2], range(130)], names=names)
            rows = noise(260, n_times)
            found = features(mse(), pd.DataFrame(rows, index))
            assert_array_equal(found, features(mse(), rows))

    def test_so_may_rows_with_a_signal_in_each_cell(self):
        index = pd.MultiIndex.from_product([[1, 2], [0, 1]], names=["case", "time"])
        windows = noise(4, 3, 120)
        frame = pd.DataFrame([list(each) for each in windows], index, NAMES)
        assert_array_equal(mse().fit_transform(frame), mse().fit_transform(windows))


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize("order", [[0, 1], [1, 0]])
def test_columns_of_channel_and_time_are_refused_with_their_conversion(call, order):
    windows = noise(2, 3, 120)
    columns = pd.MultiIndex.from_product([sorted(NAMES), range(120)])
    wide = pd.DataFrame(windows.reshape(2, -1), columns=columns.reorder_levels(order))
    with pytest.raises(ValueError, match="by channel and time") as refusal:
        call(wide)
    line = re.search(r"pass (\[.*\])", str(refusal.value))[1]
    assert_array_equal(call(eval(line, {"X": wide})), call(windows))


def test_a_column_of_times_is_no_channel():
    tall = pd.DataFrame({"time": np.arange(120) / 50, "a": X[0], "b": X[1]})
    for x, axis in (tall, 0), (pl.from_pandas(tall), -2), ([tall, tall], 1):
        with pytest.raises(ValueError, match="column 'time'"):
            se.multivariate_permutation_entropy(x, axis=axis)
    with one_warning("Time is taken for a channel.*`channels`"):
        mse().fit([tall.T])
    with no_warning():
        mse(channels=["a", "b"]).fit([tall.T])


def test_group_functions_take_series_for_channels_in_any_container():
    row = pd.DataFrame([list(X)], columns=NAMES).iloc[0]
    expected = se.multivariate_permutation_entropy(X)
    for x in row, row.to_numpy(), pl.Series(X.tolist()):
        assert se.multivariate_permutation_entropy(x) == expected
    ragged = [X[0], X[1, :99]]
    for x in (
        np.array(ragged, object),
        list(map(pa.array, ragged)),
        [[None, *each] for each in ragged],
    ):
        with pytest.raises(ValueError, match="differ in length"):
            se.multivariate_permutation_entropy(x, nan_policy="omit")


def test_a_function_names_a_bad_sample_by_its_place_in_x():
    x = noise(2, 3, 120)
    x[1, 2, 5] = np.nan
    for function in se.permutation_entropy, se.multivariate_permutation_entropy:
        with pytest.raises(ValueError, match=r"series \[1, 2\], position 5"):
            function(x)
