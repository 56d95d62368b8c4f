from contextlib import closing

import duckdb
import pytest

from airtox import suites
from airtox.build.built_in import store_built_in_revisions
from airtox.build.errors import BuildError
from airtox.build.gate import check_revisions_in_force
from airtox.storage import migrations
from airtox.storage.database import tables_in


@pytest.fixture
def connection():
    with closing(duckdb.connect()) as connection:
        migrations.migrate(connection)
        store_built_in_revisions(connection)
        yield connection


def test_every_raw_table_has_a_suite(connection):
    tables = {table.removeprefix("raw.") for table in tables_in(connection, "raw")}
    without = tables - {path.stem for path in suites.FOLDER.glob("*.json")}
    assert without == {"revisions", "revisions_in_force"}


def test_a_spoilt_cell_stops_the_build_and_is_named_with_its_page(connection):
    connection.execute("update raw.georgia_appendix_a set mer = 'OSHA PEL' where position = 3")
    with pytest.raises(BuildError) as refused:
        check_revisions_in_force(connection)
    assert "georgia-2017.pdf, georgia_appendix_a: An MER must be a number above zero." in str(refused.value)
    assert "page 15, row 3: 76142 | 1,2-dichlorotetrafluoroethane" in str(refused.value)
    assert "north_dakota" not in str(refused.value)
