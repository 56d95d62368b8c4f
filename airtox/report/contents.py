"""Gathering what the report shows. Each view that passes over the emissions is queried once."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass
from typing import Any

import polars as pl

from airtox.report.wording import STATES, STATUSES
from airtox.storage.database import Connection, fetch, second_connection

# What keeps a national report small enough to send. Counts and totals always cover everything.
MOST_FACILITIES = 4000
MOST_FINDINGS = 1000
MOST_CHANGES = 500
MOST_POLLUTANTS_OF_A_FACILITY = 10


@dataclass(frozen=True)
class Changes:
    """The change from the prior inventory, summed two ways, the largest in weighted tons first."""

    prior: str
    by_pollutant: pl.DataFrame
    by_facility: pl.DataFrame


@dataclass(frozen=True)
class Contents:
    """One inventory's results. Rankings are in rank order, and whole unless a comment says otherwise."""

    inventory: dict[str, Any]
    files: pl.DataFrame
    # ranking.facilities with screening.summary, needs_review, is_assumed and finding_count.
    facilities: pl.DataFrame
    # The highest ranked, and those that `findings` names: the ones on the page and in the workbook.
    listed_facilities: pl.DataFrame
    # The leading pollutants of each listed facility.
    facility_pollutants: pl.DataFrame
    pollutants: pl.DataFrame
    sectors: pl.DataFrame
    counties: pl.DataFrame
    # The head of the queue.
    findings: pl.DataFrame
    finding_count: int
    checks: pl.DataFrame
    # One row per state, with the number of facilities of each status.
    outcomes: pl.DataFrame
    changes: Changes | None
    assumptions: pl.DataFrame
    sources: pl.DataFrame

    @property
    def weighted_tpy(self) -> float:
        return float(self.pollutants["weighted_tpy"].sum())

    @property
    def emissions_tpy(self) -> float:
        return float(self.pollutants["emissions_tpy"].sum())

    @property
    def unscored(self) -> pl.DataFrame:
        """Toxic pollutants with mass but no toxicity factor, the heaviest first."""
        return self.pollutants.filter(pl.col("unscored_tpy") > 0).sort("mass_rank", "pollutant_code")


def gather(connection: Connection, inventory: str) -> Contents:
    def rows(relation: str, order: str, through: Connection = connection) -> pl.DataFrame:
        query = f"select * exclude (inventory) from {relation} where inventory = ? order by {order}"
        return fetch(through, query, [inventory])

    described = fetch(connection, "from inventory.inventories where inventory = ?", [inventory])
    # Planning these views keeps one core busy for as long as answering them does, so two go at once.
    with closing(second_connection(connection)) as second, ThreadPoolExecutor(1) as background:
        summary = background.submit(rows, "screening.summary", "facility_id", second)
        findings, finding_counts = _findings(connection, inventory)
        ranked, checks = (
            rows("ranking.facilities", "rank, mass_rank, facility_id"),
            rows("qa.checks", "check_name"),
        )
        facilities = _with_outcomes(ranked, summary.result(), finding_counts)
    is_listed = pl.int_range(pl.len()) < MOST_FACILITIES
    listed = facilities.filter(is_listed | pl.col("facility_id").is_in(findings["facility_id"].implode()))
    prior = described["prior_inventory"].item()
    return Contents(
        inventory=described.row(0, named=True),
        files=rows("inventory.files", "file_name"),
        facilities=facilities,
        listed_facilities=listed,
        facility_pollutants=_facility_pollutants(connection, inventory, listed["facility_id"]),
        pollutants=rows("ranking.pollutants", "rank, mass_rank, pollutant_code").join(
            fetch(connection, _FACTOR_SOURCES), on="pollutant_code", how="left", maintain_order="left"
        ),
        sectors=rows("ranking.sectors", "rank, mass_rank, sector_code"),
        counties=rows("ranking.counties", "rank, mass_rank, state, county"),
        findings=findings,
        finding_count=int(finding_counts["finding_count"].sum()),
        checks=checks,
        outcomes=_outcomes(facilities),
        changes=_changes(connection, inventory, prior) if prior else None,
        assumptions=fetch(connection, _ASSUMPTIONS),
        sources=fetch(connection, _SOURCES),
    )


_FACTOR_SOURCES = """
    select pollutant_code, governing_effect,
        if(governing_effect = 'cancer', unit_risk_measure, rfc_measure) as factor_measure,
        if(governing_effect = 'cancer', unit_risk_citation, rfc_citation) as factor_citation
    from reference.toxicity_factors
"""
_ASSUMPTIONS = """
    select name, naics_prefix, value, default_value,
        naics_prefix is not null or value is distinct from default_value as is_changed, meaning
    from config.assumptions order by is_changed desc, name, naics_prefix nulls first
"""
_SOURCES = """
    select revisions.source, edition, file_name, is_built_in, sha256
    from raw.revisions_in_force inner join raw.revisions using (revision_id)
    order by preference, revisions.source
"""


def _findings(connection: Connection, inventory: str) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The head of the queue, and the number of findings for each facility."""
    # A national queue is too long for memory, and a temporary table can spill to disk.
    connection.execute(
        "create or replace temp table report_findings as "
        "select * exclude (inventory) from qa.findings where inventory = ?",
        [inventory],
    ).fetchall()
    head = fetch(connection, f"from report_findings order by finding_rank limit {MOST_FINDINGS}")
    counts = fetch(
        connection, "select facility_id, count(*) as finding_count from report_findings group by 1"
    )
    connection.execute("drop table report_findings").fetchall()
    return head, counts


def _with_outcomes(ranked: pl.DataFrame, summary: pl.DataFrame, finding_counts: pl.DataFrame) -> pl.DataFrame:
    outcomes = summary.select("facility_id", *(pl.col(f"^{state}_.*$") for state in STATES))
    return (
        ranked.join(outcomes, on="facility_id", how="left", maintain_order="left")
        .join(finding_counts, on="facility_id", how="left", maintain_order="left")
        .with_columns(
            pl.col("finding_count").fill_null(0),
            needs_review=pl.any_horizontal(_has_status(state, "review") for state in STATES),
            is_assumed=pl.any_horizontal(_is_assumed(state) for state in STATES),
        )
    )


def _has_status(state: str, status: str) -> pl.Expr:
    return pl.col(f"{state}_status").eq_missing(status)


def _is_assumed(state: str) -> pl.Expr:
    return pl.col(f"{state}_is_assumed").fill_null(False)


def _outcomes(facilities: pl.DataFrame) -> pl.DataFrame:
    return pl.concat(
        facilities.select(
            pl.lit(name).alias("rule"),
            *(_has_status(state, status).sum().alias(status) for status in STATUSES),
            review_on_assumptions=(_has_status(state, "review") & _is_assumed(state)).sum(),
        )
        for state, name in STATES.items()
    )


def _facility_pollutants(connection: Connection, inventory: str, facility_ids: pl.Series) -> pl.DataFrame:
    connection.register("listed_facilities", facility_ids.to_frame().to_arrow())
    try:
        return fetch(
            connection,
            f"""
            select facility_id, pollutant_name, emissions_tpy, weighted_tpy, has_unreported_amount,
                row_number() over (
                    partition by facility_id order by weighted_tpy desc, emissions_tpy desc, pollutant_code
                ) as place
            from ranking.facility_pollutants semi join listed_facilities using (facility_id)
            where inventory = ?
            qualify place <= {MOST_POLLUTANTS_OF_A_FACILITY}
            order by facility_id, place
            """,
            [inventory],
        )
    finally:
        connection.unregister("listed_facilities")


def _changes(connection: Connection, inventory: str, prior: str) -> Changes:
    # A row with no amount in one year is left out of both, so that the sums compare like with like.
    sums = fetch(
        connection,
        """
        select facility_id, facility_name, pollutant_code, pollutant_name,
            sum(earlier_tpy) filter (where change_tpy is not null) as earlier_tpy,
            sum(later_tpy) filter (where change_tpy is not null) as later_tpy,
            sum(earlier_tpy * earlier_factor) filter (where change_tpy is not null) as earlier_weighted_tpy,
            sum(change_weighted_tpy) as change_weighted_tpy,
            sum(from_emissions_weighted_tpy) as from_emissions_weighted_tpy,
            sum(from_toxicity_weighted_tpy) as from_toxicity_weighted_tpy,
            count(*) filter (where change_tpy is null) as unknown_count,
            if(count(presence) = count(*) and min(presence) = max(presence), min(presence), null) as presence
        from ranking.changes where inventory = ? and earlier_inventory = ?
        group by grouping sets ((facility_id, facility_name), (pollutant_code, pollutant_name))
        """,
        [inventory, prior],
    ).sort(
        pl.col("change_weighted_tpy").abs(),
        "facility_id",
        "pollutant_code",
        descending=[True, False, False],
        nulls_last=True,
    )
    return Changes(
        prior,
        by_pollutant=sums.drop_nulls("pollutant_code").drop("facility_id", "facility_name", "presence"),
        by_facility=sums.drop_nulls("facility_id").drop("pollutant_code", "pollutant_name"),
    )
