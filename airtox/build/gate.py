"""The Great Expectations gate: raw tables must have the right shape before dbt sees them."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from airtox import suites
from airtox.build.errors import ROWS_NAMED, BuildError
from airtox.storage.database import Connection, tables_in

_PLACE_COLUMNS = ["revision_id", "document", "page", "position"]


def check_revisions_in_force(connection: Connection) -> None:
    context = suites.open_context()
    problems: list[str] = []
    for table in tables_in(connection, "raw", with_column="position"):
        name = table.removeprefix("raw.")
        rows = connection.execute(
            f"select * from {table} semi join raw.revisions_in_force using (revision_id) order by position"
        ).df()
        for _, revision in rows.groupby("revision_id"):
            result = suites.check_rows(context, name, revision.drop(columns="revision_id"))
            for outcome in result.results:
                if not outcome.success:
                    problems.extend(_describe(name, outcome, revision))
    if problems:
        raise BuildError(problems)


def _describe(table: str, outcome: Any, rows: pd.DataFrame) -> Iterator[str]:
    expectation = outcome.expectation_config
    observed = outcome.result.get("observed_value")
    found = "" if observed is None else f" Found: {str(observed)[:200]}."
    yield f"{rows['document'].iloc[0]}, {table}: {expectation.description or expectation.type}{found}"
    failing = outcome.result.get("unexpected_index_list") or []
    for index in failing[:ROWS_NAMED]:
        row = rows.loc[index]
        page = "" if pd.isna(row["page"]) else f"page {int(row['page'])}, "
        cells = " | ".join(str(cell) for cell in row.drop(_PLACE_COLUMNS).dropna())
        yield f"  {page}row {row['position']}: {cells}"
    if len(failing) > ROWS_NAMED:
        yield f"  and {len(failing) - ROWS_NAMED} more rows"
