"""Each number behind a pollutant or a facility, with its formula, inputs and source."""

import polars as pl

from airtox.identity import match_pollutants, suggest_pollutants
from airtox.identity.registry import CHROMIUM_SPECIES, TOTAL_CHROMIUM
from airtox.ingest.errors import InputError
from airtox.screening import Screening

_POLLUTANT = """
    select pollutant_code, pollutant_name, pollutant_class, is_hap, is_persistent, is_bioaccumulative,
        details.* exclude (pollutant_code, line)
    from reference.pollutants left join reference.pollutant_details as details using (pollutant_code)
    where pollutant_code = ? order by line
"""
_THIS = "inventory = $inventory and facility_id = $facility"
_PLACE = "concat_ws(', ', source_file, 'row ' || source_row)"
# Each query gives some of the columns of _EXPLANATION, in the order in which to read them.
_SECTIONS = {
    "Reported": f"""
        select pollutant_code, 'release point ' || release_point_id as quantity, emissions_lb_yr as value,
            'lb/yr' as unit, amount_qualifier as reason, {_PLACE} as citation,
            concat_ws(' ', reported_amount, reported_unit, 'of', coalesce(reported_name, reported_code))
                as formula
        from inventory.emissions where {_THIS} order by source_file, source_row, release_point_id
    """,
    "Weighting": f"""
        select pollutant_code, 'weighted tons' as quantity, weighted_tpy as value, 'tons/yr' as unit,
            is_speciated as is_assumed,
            format('{{:.6g}} tons × factor {{:g}}', emissions_tpy, own.toxicity_factor)
                || if(pbt_multiplier = 1, '', format(' × {{:g}} for persistence', pbt_multiplier)) as formula,
            case
                when own.toxicity_factor is null then 'Unscored: no list in force has a value'
                when has_unreported_amount then 'An amount was not reported'
                when is_speciated then 'From total chromium, by the assumed split'
            end as reason,
            if(governing_effect = 'cancer', unit_risk_citation, rfc_citation) as citation
        from ranking.facility_pollutants as own
        inner join prepared.inventory_pollutants using (inventory, pollutant_code)
        left join reference.toxicity_factors using (pollutant_code)
        where {_THIS} order by weighted_tpy desc, pollutant_code
    """,
    "Hourly rates": f"""
        select pollutant_code, 'release point ' || release_point_id as quantity, hourly_lb_hr as value,
            'lb/hr' as unit, rate_basis as formula, is_rate_assumed as is_assumed
        from prepared.emission_rates where {_THIS} and hourly_lb_hr != 0
        order by pollutant_code, release_point_id
    """,
    "Dispersion": f"""
        select 'release point ' || release_point_id as quantity, max_ug_m3_per_lb_hr as value,
            'µg/m³ per lb/hr' as unit, is_assumed, coalesce(problem, assumptions) as reason,
            concat_ws(
                ', ', 'SCREEN3''s highest hour ' || max_place, land_use || ' ' || source_type || ' source',
                format('{{:.4g}} m high', coalesce(stack_height_m, release_height_m)),
                format('{{:.4g}} m wide', diameter_m),
                format('{{:.4g}} m/s, {{:.4g}} K', exit_velocity_m_s, exit_temp_k),
                format('by a building {{:.4g}} m high', building_height_m),
                format('fence at {{:.4g}} m', fence_m)
            ) as formula
        from dispersion.unit_concentrations where {_THIS} order by release_point_id
    """,
}
_EXPLANATION = {
    **dict.fromkeys(["section", "rule", "pollutant_code", "pollutant_name", "quantity"], pl.String),
    **{"value": pl.Float64, "unit": pl.String, "level": pl.Float64, "ratio": pl.Float64},
    **{"status": pl.String, "is_assumed": pl.Boolean},
    **dict.fromkeys(["formula", "reason", "citation"], pl.String),
}


class Explanations(Screening):
    def pollutant(self, name_or_cas: str) -> pl.DataFrame:
        """A pollutant's weights, listed values and state levels, one number a row."""
        with self._reading():
            return self._query(_POLLUTANT, [self._pollutant(name_or_cas)])

    def explain(
        self, name: str | None, facility: str, *, pollutant: str | None = None, rule: str | None = None
    ) -> pl.DataFrame:
        """A facility's numbers from its reported rows to each comparison, one a row.

        `pollutant` and `rule` leave out the rows of other pollutants and other states.
        """
        inventory = self._inventory(name)
        comparisons = self.screen(inventory, rule, facility=facility).with_columns(
            section=pl.lit("Screening"), quantity=pl.concat_str("step", "measure", separator=", ")
        )
        with self._reading():
            keys = {"inventory": inventory, "facility": self._facility(inventory, facility)}
            sections = [
                self._query(query, keys).with_columns(section=pl.lit(section))
                for section, query in _SECTIONS.items()
            ]
            names = self._query("from prepared.inventory_pollutants where inventory = ?", [inventory])
            wanted = None if pollutant is None else _with_species(self._pollutant(pollutant))
        rows = pl.concat([pl.DataFrame(schema=_EXPLANATION), *sections], how="diagonal_relaxed")
        rows = pl.concat([rows, comparisons.select(*_EXPLANATION)], how="vertical_relaxed")
        if wanted:
            if not rows["pollutant_code"].is_in(wanted).any():
                raise InputError(f"Facility {keys['facility']} reports no {pollutant}.")
            rows = rows.filter(pl.col("pollutant_code").is_in(wanted).fill_null(True))
        named = pl.col("pollutant_code").replace(names["pollutant_code"], names["pollutant_name"])
        return rows.select(
            pl.lit(inventory).alias("inventory"), pl.lit(keys["facility"]).alias("facility_id"), pl.all()
        ).with_columns(pollutant_name=pl.coalesce("pollutant_name", named))

    def _pollutant(self, text: str) -> str:
        """The code of the pollutant with exactly this name or code."""
        with self._reading() as connection:
            spellings = pl.DataFrame({"reported_code": [text, None], "reported_name": [None, text]})
            codes = match_pollutants(connection, spellings)["pollutant_code"]
            known = self._query("select pollutant_code from reference.pollutants")["pollutant_code"]
            for code in codes:
                if code in known:
                    return str(code)
            near = "; ".join(f"{name} ({code})" for code, name in suggest_pollutants(connection, text).rows())
        raise InputError(f"No pollutant is known as {text!r}." + (f" Did you mean: {near}?" if near else ""))


def _with_species(code: str) -> list[str]:
    """Total chromium is reported under one code and screened under two others."""
    chromium = [TOTAL_CHROMIUM, *CHROMIUM_SPECIES]
    return chromium if code in chromium else [code]
