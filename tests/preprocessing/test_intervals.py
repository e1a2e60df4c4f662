import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal

import skentropy as se
from skentropy._preprocessing import text_tables

MS = np.random.default_rng(0).integers(700, 1100, 300)


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("intervals") / "nsr1.txt"

    def read(text, encoding="utf-8", **options):
        path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
        return se.read_intervals(str(path), **options).tolist()

    return read


@pytest.mark.parametrize(
    "text",
    [
        "0.8125\n1.0\n0.75\n",
        "812.5\n1000\n750",
        "0,8125\r\n1\r\n0,75\r\n",
        "812,5\r1000\r750\r",
        "Holter export\nRR (s)\n\n.8125\n\n 1.000\t\n0.75\n\n",
        "# 24 h\n8.125e-01\n1.0E+00  # ectopic\n7.5e-1\n",
        '"RR";\n"0,8125";\n;\n"1,000";\n"0,75";\n',
        "time,rr\n0.8125,0.8125\n1.8125,1\n2.5625,0.75",
        "0.8125 0.8125\n1.8125   1\n2.5625\t0.75",
        "1;0,8125;N\n2;1;V\n3;0,75;N",
        "2024-03-01 08:00:00.8\t812.5\n2024-03-01 08:00:01.8\t1000\n8:00\t750",
        "0.8125\n1.0 moved in bed at 300\n0.75",
        '0.8125,\n1.0,"cough; lead 2, loose"\n0.75,',
        "0,8125 N\n1,0 V\n0,75 N",
        "| beat | RR |\n| 1 | 812.5 |\n| 2 | 1000 |\n| 3 | 750 |",
        "QT (ms),RR_ms\n400,812.5\n410,1000\n395,750",
        "R to R,QT interval\n812.5,400\n1000,410\n750,395",
        "QT interval;RRms\n400;812.5\n410;1000\n395;750",
        "QT;Interval (ms)\n400;812.5\n410;1000\n395;750",
        "RR, ms\n812,5\n1000\n750,0",
        "1 May 2024 8:00,812.5 ms\n1 May 2024 8:00,1000ms\n1 May 2024 8:01,750",
        "RR (ms)\n812.5,1000,750",
        "RR\n-\n812.5\n1000\n750",
        "```\nbeat,RR\n1,812.5\n2,1000\n3,750\nTotal,2562.5\nMean,854\n```",
        "360,1,812.5\n360,2,1000\n360,1,750",
    ],
)
def test_layouts(read, text):
    assert read(text) == [0.8125, 1, 0.75]


def test_titles_tell_two_columns_from_a_decimal_comma(read):
    assert read("valid, RR\n1,805\n1,790\n1,812") == [0.805, 0.79, 0.812]


@pytest.mark.parametrize(
    "encoding",
    ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"],
)
@pytest.mark.parametrize("header", ["", "Durée\r\n"])
def test_encodings(read, encoding, header):
    assert read(f"{header}0.8\r\n0.7\r\n", encoding) == [0.8, 0.7]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("RR\n0.8\n\nO.9\n0.7", "line 4: 'O.9' is not one interval"),
        ("0,812\n1,023\nO,790\n0,8", "line 3: 'O,790' is not one interval"),
        ("0.8\n0.7 0.9\n0.8\n0.7\n0.6", "line 2: '0.7 0.9' is not one interval"),
        ("0.8\n-0.7", "line 2: '-0.7' is not one interval"),
        ("0.8;0.41\n0.7;0.39", "line 1: .* 2 columns .* title RR"),
        ("RR;QT\n102;410\n98;390", "line 2: '102' .* sample counts"),
        ("812.5\n1,023.5\n790\n801\n799", "line 2: .* thousands separators"),
        ("812\n1 023\n790\n801\n799", "line 2: .* thousands separators"),
        ("812\n1,023\n790", "line 2: '1,023' .* another unit"),
        ("1.023\n1.101\n980", "line 3: '980' .* another unit"),
        ("0.8\n0.7\n0.9\n812.5", "line 4: '812.5' .* another unit"),
        ("72\n75\n71", "line 1: '72' .* Convert rates"),
        ("\n".join(f"{n};N" for n in range(2000)), "line 1001: .* row numbers"),
        ("\n".join(f"{0.8 * n:.1f}" for n in range(99)), "line 50: .* beat times"),
        ("", "no column of numbers"),
        ("RR\n", "no column of numbers"),
    ],
    ids=lambda text: text[:12],
)
def test_what_is_ambiguous_stops(read, text, message):
    with pytest.raises(ValueError, match=rf"nsr1\.txt.* {message}"):
        read(text)


@pytest.mark.parametrize("row", ["{n},{ms}", "{ms} {n}", "{ms},{n}", "{time};{ms}"])
def test_counts_and_times_of_the_size_of_intervals_are_passed_over(read, row):
    intervals = np.random.default_rng(0).integers(700, 1100, 2000)
    times = np.cumsum(intervals) // 1000 % 1500  # a coarse clock that starts again
    rows = zip(range(2000), times, intervals, strict=True)
    text = "\n".join(row.format(n=n, time=time, ms=ms) for n, time, ms in rows)
    assert read(text) == (intervals / 1000).tolist()


@pytest.mark.parametrize(
    "mark", ["NaN", "n/a", "NA", "#N/A", "#DIV/0!", "null", "-", "?", '""']
)
@pytest.mark.parametrize("row", ["{}", "08:00,{},N", "{};remark"])
def test_a_missing_beat_is_a_gap(read, mark, row):
    text = "\n".join(row.format(cell) for cell in ["RR", 0.8, mark, 0.7, mark])
    assert_array_equal(read(text), [0.8, np.nan, 0.7, np.nan])


def test_a_missing_first_beat_is_no_header(read):
    assert_array_equal(read("NaN\n0.8\n0.7"), [np.nan, 0.8, 0.7])
    assert_array_equal(read("t,RR\n1,\n2,0.8\n3,0.7"), [np.nan, 0.8, 0.7])


@pytest.mark.parametrize("header", ["O.9", "0.9.1", "RR\nabout0.9", "-0.9"])
def test_a_header_that_may_be_a_value_is_reported(read, header):
    with pytest.warns(se.SignalWarning, match=f"{header.split()[-1]}' was taken for"):
        assert read(f"{header}\n0.8\n0.7") == [0.8, 0.7]


@pytest.mark.parametrize(
    "header",
    [
        "time,RR\ns,ms",
        "time,RR\n[s],[ms]",
        "time,RR\ns,-",
        "Subject,12\nAge,54\n\ntime,RR",
        "RR export of 01.03.2024\nNumber of samples,300\ntime,RR",
        "# time,RR (ms)",
        "0,1",
        "time,RR\n----,---",
    ],
)
@pytest.mark.filterwarnings("error")
def test_headers(read, header):
    rows = (f"{t / 1000},{ms}" for t, ms in zip(MS.cumsum(), MS, strict=True))
    assert read("\n".join([header, *rows])) == (MS / 1000).tolist()


@pytest.mark.parametrize("n", [3, 300])
@pytest.mark.parametrize("index", [True, False])
@pytest.mark.parametrize("sep", [",", ";", "\t"])
@pytest.mark.parametrize("values", [MS, MS / 1000], ids=["ms", "s"])
def test_what_pandas_writes(read, values, sep, index, n):
    text = pd.Series(values[:n]).to_csv(sep=sep, index=index)
    assert read(text) == (MS[:n] / 1000).tolist()


@pytest.mark.parametrize("form", ["{}", "{},\n", "[{}]", "RR (ms)\n{}"])
@pytest.mark.parametrize("delimiter", [",", ", ", ";", " ", "\t"])
def test_one_row(read, delimiter, form):
    assert read(form.format(delimiter.join(map(str, MS)))) == (MS / 1000).tolist()


@pytest.mark.parametrize("text", ["0;1,000\n1;0,75", "0,1\n1,0.75", "0;1\n1;0,75"])
def test_a_first_beat_is_not_taken_for_numbered_titles(read, text):
    assert read(f"{text}\n" + text.split()[1].replace("1", "2")) == [1, 0.75, 0.75]


def test_one_row_may_be_a_day_long_and_have_gaps(read):
    assert len(read(",".join(["0.812", "0.79"] * 55_000))) == 110_000
    assert_array_equal(
        read("RR,812,,790,NaN,801"), [0.812, np.nan, 0.79, np.nan, 0.801]
    )
    with pytest.raises(ValueError, match="another unit"):
        read("812,5,790,0,801,5")


@pytest.mark.parametrize(
    "header",
    ["RR (samples)", "rr_samples", "RR\n[samples]", "# RR in samples", "RR (1/360 s)"],
)
def test_sample_counts_need_the_rate(read, header):
    text = f"{header}\n288\n270\n306"
    with pytest.raises(ValueError, match=r"counts samples.* Pass sfreq"):
        read(text)
    assert read(text, sfreq=360) == [0.8, 0.75, 0.85]


def test_units(read):
    assert read("100\n96", sfreq=128) == [100 / 128, 0.75]
    assert read("RR (ms)\n800\n750", sfreq=360) == [0.8, 0.75]
    assert read("RR (ms)\n100\n96") == read("100\n96", unit="ms") == [0.1, 0.096]
    assert read("RR (s)\n800\n750", unit="ms") == [0.8, 0.75]
    for text, options in [("RR (s)\n800\n750", {}), ("800\n750", {"sfreq": 128})]:
        with pytest.raises(ValueError, match="Pass unit"):
            read(text, **options)
    with pytest.raises(ValueError, match="needs sfreq"):
        read("100\n96", unit="samples")


def stamps(seconds, digits):
    times = pd.Timestamp("2024-03-01 23:58") + pd.to_timedelta(seconds, "s")
    return times.strftime("%Y-%m-%d %H:%M:%S.%f").str[:digits]


CLOCKS = {
    "seconds": lambda t: t.round(3),
    "starts": lambda t: (t - MS / 1000).round(3),
    "milliseconds since 1970": lambda t: (1000 * t + 1.7e12).round().astype(int),
    "minutes": lambda t: (t / 60).round(4),
    "whole seconds": lambda t: t.astype(int),
    "dates": lambda t: stamps(t, 23),
    "dates to a second": lambda t: stamps(t, 19),
    "radio packets": lambda t: (np.ceil(t) + MS[::-1] / 10_000).round(3),
}


@pytest.mark.parametrize("sep", [",", ";", " "])
@pytest.mark.parametrize("clock", CLOCKS)
def test_a_dropout_in_the_times_is_a_gap(read, clock, sep):
    table = pd.DataFrame({"time": CLOCKS[clock](MS.cumsum() / 1000), "RR": MS})
    assert read(table.to_csv(sep=sep, index=False)) == (MS / 1000).tolist()
    found = read(table.drop(range(100, 160)).to_csv(sep=sep, index=False))
    assert_array_equal(found, np.r_[MS[:100], np.nan, MS[160:]] / 1000)


def test_exact_times_show_one_lost_beat_and_other_columns_show_none(read):
    others = {"stage": np.arange(300) // 50 * 10, "rate": 60_000 // MS, "RR": MS}
    table = pd.DataFrame(others | {"time": MS.cumsum()})
    assert read(table.drop(columns="time").to_csv()) == (MS / 1000).tolist()
    assert np.flatnonzero(np.isnan(read(table.drop(7).to_csv()))).tolist() == [7]


def test_limits(read, monkeypatch):
    with pytest.raises(ValueError, match="not a text file"):
        read(b"PK\x03\x04\x14\x00\x06\x00812\n790")
    with pytest.raises(ValueError, match="over 256 columns"):
        read("0.8;" * 300 + "\n" + "0.7;" * 300)
    monkeypatch.setattr(text_tables, "MAX_LINES", 10)
    with pytest.raises(ValueError, match="past the limit"):
        read("0.8\n" * 11)


@given(
    st.integers(0, 250),
    st.sampled_from(["{:.0f}", "{:.1f}", '"{:.0f}"', "{:.3f}", "{:e}"]),
    st.sampled_from([(",", "."), (";", "."), (";", ","), ("\t", ","), (" ", ".")]),
    st.permutations(["RR", "time", "label", "beat"]),
    st.integers(1, 4),
    st.booleans(),
    st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
)
def test_any_table_gives_its_intervals(
    read, first, form, marks, titles, width, is_titled, end, encoding
):
    ms, titles = MS[first : first + 40], dict.fromkeys([*titles[:width], "RR"])
    cells = {
        "RR": [form.format(each if "0f" in form else each / 1000) for each in ms],
        "time": [f"{each / 1000:.3f}" for each in ms.cumsum()],
        "label": ["N"] * 40,
        "beat": list(map(str, range(40))),
    }
    if form == "{:.1f}":
        cells["RR"] = list(map(form.format, ms))
    rows = [titles] * is_titled + list(zip(*map(cells.get, titles), strict=True))
    text = end.join(map(marks[0].join, rows)).replace(".", marks[1])
    assert_allclose(read(text, encoding), ms / 1000, rtol=1e-12)


@given(st.lists(st.sampled_from([*'0123,.;\t "#\n\n-e:/', "812", "0.8", "RR", "ms"])))
@pytest.mark.filterwarnings("ignore::skentropy.SignalWarning")
def test_any_text_gives_intervals_or_a_message(read, pieces):
    try:
        found = read("".join(pieces))
    except ValueError as error:
        found = str(error)
    assert "nsr1.txt" in found or np.nanmin(found) >= 0


@pytest.mark.filterwarnings("ignore:Most intervals")
@given(
    st.lists(st.sampled_from([250, 300, 640, 800, 800, 800, 960, 964, 2000, np.nan]))
)
def test_cleaning_follows_its_rule_in_whole_numbers(ms):
    padded, expected = np.pad(ms, 5, "symmetric") if ms else [], []
    for at, own in enumerate(ms):
        median = np.nanmedian(padded[at : at + 11]) if own == own else own
        is_kept = 300 <= own <= 2000 and 5 * abs(own - median) <= median
        expected.append(own / 1000 if is_kept else np.nan)
    seconds = np.array(ms) / 1000
    assert_array_equal(se.clean_intervals(seconds), expected)
    assert_allclose(se.clean_intervals(seconds.astype("float32")), expected, 1e-6)
    assert_array_equal(seconds, np.array(ms) / 1000)


def test_cleaning_takes_any_missing_value_and_says_what_is_wrong():
    for x in (
        [0.8, None, 0.81],
        [0.8, np.inf, 0.81, 0.8, 0.8],
        pd.Series([0.8, pd.NA, 0.81], [5, 6, 7], dtype="Float64"),
        np.ma.masked_equal([0.8, 0.82, 0.81], 0.82),
    ):
        assert_array_equal(se.clean_intervals(x)[:3], [0.8, np.nan, 0.81])
    with pytest.raises(ValueError, match="Divide milliseconds"):
        se.clean_intervals(MS)
    with pytest.raises(ValueError, match="one series"):
        se.clean_intervals([[0.8, 0.7], [0.8]])
    with pytest.warns(se.SignalWarning, match="Most intervals are removed: 300 of"):
        se.clean_intervals(MS / 8000)


def test_real_files(data):
    for path in [data / "rr_day" / "nsr001.txt", data / "rr" / "chf201.txt"]:
        assert_array_equal(se.read_intervals(path), np.loadtxt(path))
