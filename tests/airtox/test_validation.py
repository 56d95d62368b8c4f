import polars as pl
import pytest

ROWS = pl.DataFrame(
    {"facility_id": ["a", "b"], "state": "GA", "naics": "324110", "cas": "71-43-2", "emissions_lb_yr": 10.0}
)


def test_a_sound_inventory_passes_and_gets_data_docs(warehouse, airtox, tmp_path):
    warehouse.load(ROWS)
    assert airtox("validate", "--out", "site", "--warehouse", warehouse.path).status == 0
    assert "inventory_emissions" in (tmp_path / "site" / "index.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("damage", "suite"),
    [
        ("delete from inventory.emissions where facility_id = 'a'", "inventory_totals"),
        ("update inventory.inventories set rows_rejected = 1, rows_read = 3", "inventory_totals"),
        ("update inventory.facilities set naics = 'refinery'", "inventory_facilities"),
        ("insert into inventory.release_points from inventory.release_points", "inventory_release_points"),
        ("update inventory.emissions set release_point_id = 'lost'", "inventory_emissions"),
    ],
)
def test_a_broken_contract_fails(warehouse, airtox, damage, suite):
    warehouse.load(ROWS)
    warehouse.sql(damage, write=True)
    assert set(warehouse.validate().filter(~pl.col("success"))["suite"]) == {suite}
    assert airtox("validate", "--warehouse", warehouse.path).status == 1


def test_data_docs_show_users_text_as_text(warehouse, tmp_path):
    warehouse.load(ROWS)
    warehouse.sql("update inventory.facilities set naics = '<b id=injected>{{7*7}}'", write=True)
    warehouse.validate(docs=tmp_path)
    pages = "".join(page.read_text(encoding="utf-8") for page in tmp_path.rglob("*.html"))
    assert "&lt;b id=injected&gt;{{7*7}}" in pages
    assert "<b id=injected>" not in pages
