import json
import shlex
from pathlib import Path

import polars as pl
import pytest

from airtox.cli import main

STRIPPER = "air-stripper --flow-gal-min 20 --benzene-ppb 2000 --property-line-ft 40 --structure-ft 120"


@pytest.fixture
def calc(capsys):
    def run(arguments, status=0):
        with pytest.raises(SystemExit, match=str(status)):
            main(["calc", *shlex.split(arguments)])
        printed = capsys.readouterr()
        return printed.err if status else printed.out

    return run


@pytest.mark.parametrize(
    ("arguments", "printed"),
    [
        (STRIPPER, "Result: no_data. Line 5 is below line 7d"),
        (f"{STRIPPER} --no-sensitive-receptor --no-free-product", "Result: pass"),
        ("cutback-asphalt --amount 10000 --unit kg --cure rapid --diluent-percent 45", "3,252.717 kg"),
        ("emission-factors --list", "8.8 x 10E-9"),
        ("emission-factors --scc 30500205 --throughput 200000 --unit ton", "14.4"),
        ("safety-data-sheet --amount 5 --unit ton --ingredient 'Toluene=<=20%'", "2,000"),
        ("landfarming --soil-yd3 60 --tph-ppm 200 --table offsets.csv", "120 ft"),
        ("ambient-level --occupational-limit-mg-m3 5", "50 µg/m³"),
    ],
)
def test_each_worksheet_prints_its_lines_and_makes_no_warehouse(calc, arguments, printed):
    Path("offsets.csv").write_text(",100,500\n50,50,60\n100,55,120\n", encoding="utf-8")
    assert printed in calc(arguments)
    assert {"line", "row"} & json.loads(calc(f"{arguments} --format json"))[0].keys()
    assert not Path("warehouse").exists()


def test_a_file_keeps_numbers_as_numbers(calc):
    calc(f"{STRIPPER} --output form.parquet")
    assert pl.read_parquet("form.parquet").filter(line="5")["value"].item() == 0.481452


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (f"{STRIPPER} --control-efficiency 95", "0.95 for 95%"),
        ("emission-factors --scc 305002", "--throughput"),
        ("safety-data-sheet --amount 5 --unit lb", "either a file"),
        ("safety-data-sheet --amount 5 --unit lb --ingredient a=1 --ingredient a=2", "once"),
        ("landfarming --soil-yd3 60 --tph-ppm 200", "Get the table from Idaho DEQ"),
    ],
)
def test_a_bad_entry_gets_one_message(calc, arguments, cause):
    assert cause in calc(arguments, status=1)
