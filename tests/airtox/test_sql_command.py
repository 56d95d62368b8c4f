import json

import pytest


@pytest.fixture
def sql(airtox, warehouse):
    return lambda *arguments: airtox("sql", *arguments, "--warehouse", warehouse.path)


def test_without_a_query_it_lists_views_and_examples(sql):
    listed = sql()
    assert listed.status == 0
    assert all(name in listed.out for name in ("ranking.facilities", "qa.findings", "major_sources"))
    assert "prepared." not in listed.out


def test_describe_gives_units(sql):
    columns = json.loads(sql("--describe", "ranking.facilities", "--format", "json").out)
    assert "tons" in next(column["description"] for column in columns if column["name"] == "emissions_tpy")


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("from ranking.facilitys", "ranking.facilities"),
        ("from georgia_mer", "Did you mean screening.georgia_mer?"),
        ("select weighted_tons from ranking.facilities", "weighted_tpy"),
        ("selec 1", "syntax error"),
        ("delete from inventory.emissions", "Add --write"),
        ("  ", "empty"),
        ("missing.sql", "missing.sql"),
    ],
)
def test_bad_sql_gets_one_message(sql, query, message):
    finished = sql(query)
    assert (finished.status, finished.out) == (1, "")
    assert message in finished.err
    assert "Traceback" not in finished.err


def test_a_write_is_one_transaction(sql):
    assert sql("create table notes as select 1 as n", "--write").status == 0
    assert sql("insert into notes values (2); select error('stop')", "--write").status == 1
    assert json.loads(sql("from notes", "--format", "json").out) == [{"n": 1}]


def test_a_file_saved_by_windows_and_a_variable_that_stays_text(sql, tmp_path):
    (tmp_path / "query.sql").write_text("select getvariable('who') as \"µ\"\r\n", encoding="utf-16")
    finished = sql("query.sql", "--set", "who=x'); drop table t; --", "--format", "json")
    assert json.loads(finished.out) == [{"µ": "x'); drop table t; --"}]


def test_only_the_screen_is_capped(sql):
    assert "The first 100 rows" in sql("from range(500)").err
    assert len(sql("from range(500)", "--format", "csv").out.splitlines()) == 501
