"""The regenerated tables, under each agency's own headings."""

import polars as pl

from airtox.ingest.errors import InputError
from airtox.storage.database import Connection, fetch

_FIGURES = 3
_CAS = r"if(regexp_matches(pollutant_code, '^\d+-\d\d-\d$'), pollutant_code, null)"

_QUERIES = {
    "georgia": """
        select
            replace(cas, '-', '') as "CAS Number",
            substance as "Substance Name",
            weight_of_evidence as "Weight of Evidence Classification",
            replace(long_term_period, 'annual', 'Annual') as "Long Term Averaging Period",
            long_term_aac_ug_m3 as "Long Term AAC (ug/m3)",
            long_term_source as "Long Term Data Source",
            short_term_aac_ug_m3 as "15-min AAC (ug/m3)",
            short_term_source as "Short Term Data Source",
            mer_lb_yr as "MER (1) (lb/yr)"
        from reference.georgia_regenerated_limits
        -- A row that covers several pollutants takes the strictest.
        qualify row_number() over (partition by position order by mer_lb_yr, pollutant_code) = 1
        order by position
    """,
    "north-dakota": """
        select
            substance as "POLLUTANT",
            coalesce(derived_gc_1h_mg_m3, gc_1h_mg_m3) as "GUIDELINE CONCENTRATION (mg/m3) 1-HOUR",
            coalesce(derived_gc_8h_mg_m3, gc_8h_mg_m3) as "GUIDELINE CONCENTRATION (mg/m3) 8-HOUR"
        from reference.north_dakota_guidelines order by position
    """,
    "north-dakota-unit-risks": """
        select
            substance as "Contaminant",
            coalesce(derived_unit_risk_per_ug_m3, unit_risk_per_ug_m3) as "Unit Risk Factor (m3/ug)"
        from reference.north_dakota_unit_risks order by position
    """,
    "michigan": f"""
        with levels as (
            select *, level_ug_m3 / mass_fraction as level,
                row_number() over (partition by pollutant_code, level_type order by level) as turn
            from reference.michigan_levels
            where pollutant_code = listed_code and level_ug_m3 is not null
        )
        select
            {_CAS} as "CAS No.",
            pollutant_name as "Chemical",
            min(level) filter (where level_type = 'ITSL' and turn = 1) as "ITSL (ug/m3)",
            min(averaging_time) filter (where level_type = 'ITSL' and turn = 1) as "ITSL Avg Time",
            min(level) filter (where level_type = 'ITSL' and turn = 2) as "Second ITSL (ug/m3)",
            min(averaging_time) filter (where level_type = 'ITSL' and turn = 2) as "Second ITSL Avg Time",
            min(level) filter (where level_type = 'IRSL') as "IRSL (ug/m3)",
            min(level) filter (where level_type = 'SRSL') as "SRSL (ug/m3)",
            concat_ws('; ', min(footnotes), 'proposed: ' || string_agg(
                distinct level_type, ', ' order by level_type
            ) filter (where is_proposed)) as "Footnotes"
        from levels group by pollutant_code, pollutant_name order by pollutant_name, pollutant_code
    """,
    "idaho": f"""
        select
            {_CAS} as "CAS Number",
            pollutant_name as "Substance",
            occupational_limit_mg_m3 / mass_fraction as "OEL (mg/m3)",
            unit_risk_per_ug_m3 * mass_fraction as "URF (per ug/m3)",
            level_type as "Level",
            averaging_time as "Averaging Time",
            level_ug_m3 / mass_fraction as "Acceptable Level (ug/m3)",
            emission_level_lb_hr / mass_fraction as "Emission Level (lb/hr)"
        from reference.idaho_levels where pollutant_code = listed_code
        order by pollutant_name, pollutant_code, level_type
    """,
    "maine": f"""
        select pollutant_name as "HAP", toxicity_factor as "TF", {_CAS} as "CAS Number"
        from reference.toxicity_factors where toxicity_factor is not null
        order by pollutant_name, pollutant_code
    """,
}


def regenerated_table(connection: Connection, table: str) -> pl.DataFrame:
    if table not in _QUERIES:
        raise InputError(f"There is no table named {table!r}. Choose one of: {', '.join(_QUERIES)}.")
    rounded = pl.col(pl.Float64).map_elements(lambda value: float(f"{value:.{_FIGURES}g}"), pl.Float64)
    return fetch(connection, _QUERIES[table]).with_columns(rounded)
