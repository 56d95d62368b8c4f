import shutil

import pytest

from airtox import Warehouse


@pytest.fixture(scope="session")
def copy_of(tmp_path_factory):
    """Call it for a copy of a warehouse, to change."""
    return lambda warehouse: Warehouse(shutil.copy(warehouse.path, tmp_path_factory.mktemp("copy")))


@pytest.fixture(scope="session")
def results_of():
    """Call it for what a revision may change, as something to compare."""
    relations = (
        "reference.toxicity_factors",
        "reference.georgia_limits",
        "reference.north_dakota_unit_risks",
        "reference.michigan_levels",
        "audit.findings",
        "(select * exclude (share, cumulative_share) from ranking.facilities)",
        "(select facility_id, columns('_status$') from screening.summary)",
    )
    return lambda warehouse: [
        warehouse.sql(f"select * from {name} order by all").rows() for name in relations
    ]
