"""The main job, from a file to the summary and the report."""

import pytest

from airtox.hashing import file_sha256
from tests.support.shared_files import shared_file


def test_georgia_2024(airtox, warehouse, tmp_path):
    finished = airtox("run", shared_file("inventories/tri-ga-2024.csv"), "--warehouse", warehouse.path)
    assert finished.status == 0
    assert "723 facilities, 33,758,010.919 lb/yr" in finished.out
    assert "378 stored without an amount" in finished.out
    assert "Formaldehyde 25" in finished.out
    assert "checks lack their inputs and did not run" in finished.out
    assert len(finished.out.splitlines()) <= 36
    assert (tmp_path / "airtox-report" / "report.html").exists()


def test_the_summary_of_a_state_worked_by_hand(warehouse, tmp_path):
    # Georgia's MERs: benzene 31.6 lb/yr, methanol 30,100.
    (tmp_path / "state.csv").write_text(
        "facility_id,pollutant,emissions_lb_yr\nA,Benzene,31.6\nA,Methanol,40000\nB,Benzene,500\nC,Benzene,31\n"
    )
    result = warehouse.run(tmp_path / "state.csv", out=tmp_path / "out")
    assert result.load.emissions_lb_yr == pytest.approx(40_562.6)
    assert result.over_mer.select("pollutant_name", "facility_count").rows() == [
        ("Benzene", 2),
        ("Methanol", 1),
    ]
    assert result.facilities_over_mer == 2
    assert result.report.contents.facilities["facility_id"].to_list() == ["B", "A", "C"]


@pytest.mark.parametrize("row", ["A,Secret blend,5", "A,Carbon monoxide,5", "A,Benzene,0", "A,Benzene,ND"])
def test_a_state_with_nothing_to_rank_still_gets_a_summary(airtox, warehouse, tmp_path, row):
    (tmp_path / "state.csv").write_text(f"facility_id,pollutant,emissions_lb_yr\n{row}\n")
    finished = airtox("run", "state.csv", "--warehouse", warehouse.path)
    assert finished.status == 0, finished.err
    assert "there is no ranking" in finished.out
    assert "0 facilities at or over" in finished.out


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "state.csv"),
        (b"", "empty"),
        (b"%PDF-1.7\n", "PDF"),
        (b"facility_id,pollutant\nA,Benzene\n", "amount"),
        (b"facility_id,pollutant,emissions,unit\nA,Benzene,1,firkins\n", "firkins"),
    ],
)
def test_bad_input_gets_one_message_and_changes_nothing(airtox, warehouse, tmp_path, content, message):
    if content is not None:
        (tmp_path / "state.csv").write_bytes(content)
    before = file_sha256(warehouse.path)
    finished = airtox("run", "state.csv", "--warehouse", warehouse.path)
    assert (finished.status, finished.out, finished.err.count("Error:")) == (1, "", 1)
    assert message in finished.err
    assert file_sha256(warehouse.path) == before
    assert not (tmp_path / "airtox-report").exists()
