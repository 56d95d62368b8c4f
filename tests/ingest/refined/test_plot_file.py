import pytest

from airtox import InputError
from airtox.ingest.refined.plot_file import is_model_output, read_plots
from tests.support.plot_files import plot_text

RECORDS = [(-50, 150, 1.5), (100, 200, 62.25), (300, 0, 0)]
TEXT = plot_text(RECORDS)


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8"):
        path = tmp_path / "run.plt"
        path.write_bytes(text.encode(encoding))
        assert is_model_output(path)
        return read_plots(path)

    return read


@pytest.mark.parametrize(
    ("period", "averaging_time"),
    [("1-HR", "1-hr"), ("8-HR", "8-hr"), ("24-HR", "24-hr"), ("ANNUAL", "annual"), ("PERIOD", "annual")],
)
def test_each_averaging_time(read, period, averaging_time):
    (plot,), notes = read(plot_text(RECORDS, period, "Boiler"))
    assert (plot.averaging_time, plot.group, plot.model, notes) == (
        averaging_time,
        "BOILER",
        "AERMOD 24142",
        [],
    )
    assert plot.receptors.rows() == [(8, -50, 150, 1.5), (9, 100, 200, 62.25), (10, 300, 0, 0)]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows(read, encoding):
    (plot,), _ = read(TEXT.replace("\n", "\r\n"), encoding)
    assert plot.receptors["value"].to_list() == [1.5, 62.25, 0]


def test_fortrans_exponents(read):
    (plot,), _ = read(plot_text([(0, 0, "0.125000E-06"), (1, 0, "0.500000-104")]))
    assert (plot.receptors["value"].to_list(), plot.rounding) == ([1.25e-7, 5e-105], 0)


def test_a_file_of_several_plots_keeps_those_that_a_screen_uses(read):
    plots, (note,) = read(TEXT + plot_text(RECORDS, "3-HR") + plot_text(RECORDS, "ANNUAL"))
    assert [plot.averaging_time for plot in plots] == ["1-hr", "annual"]
    assert note.startswith("Not read: run.plt, row 11")


REFUSED = {
    "counts 3 receptors, but 2 follow": "".join(TEXT.splitlines(keepends=True)[:-1]),
    "row 10: is not a whole line": TEXT[:-70],
    "holds HIGH 2ND HIGH": TEXT.replace("1ST HIGH", "2ND HIGH"),
    "POSTFILE": TEXT.replace("PLOT FILE", "POST/PLOT FILE"),
    "not headed AVERAGE CONC": TEXT.replace("AVERAGE CONC", "DRY DEPO"),
    "over 96 hours": plot_text(RECORDS, "PERIOD", hours=96),
    "row 9: .* too large to print": TEXT.replace("     62.25000", "*" * 13),
    "row 9: '100.00000 200.00000 NaN'": TEXT.replace("62.25000", "NaN"),
    "row 9: '100.00000 200.00000 -9.0'": TEXT.replace("62.25000", "-9.0"),
    "no NOHEADER": "".join(TEXT.splitlines(keepends=True)[7:]),
    "not the input": "CO STARTING\n   TITLEONE A made-up run\n",
}


@pytest.mark.parametrize("message", REFUSED)
def test_a_file_that_could_give_a_wrong_maximum_is_refused(read, message):
    with pytest.raises(InputError, match=message):
        read(REFUSED[message])
