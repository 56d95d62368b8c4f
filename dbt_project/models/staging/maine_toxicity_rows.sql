-- Maine publishes factors. Equations 4 and 5, backwards, give the values that they stand for.
with printed_rows as (
    {{ rows_in_force('maine_table_1') }}
),

identified as (
    {{ with_pollutant_code('printed_rows', "'maine'", 'printed.pollutant') }}
),

factors as (
    select
        *,
        {{ printed_number('toxicity_factor') }} as factor,
        pollutant_code in (select pollutant_code from {{ ref('maine_cancer_factors') }}) as is_cancer
    from identified
)

select
    pollutant_code,
    pollutant as name,
    if(is_cancer, 'IUR', 'RfC') as measure,
    if(
        is_cancer,
        factor * {{ constant('maine', 'cancer_unit_risk_per_mg_m3') }},
        {{ constant('maine', 'noncancer_rfc_mg_m3') }} / {{ constant('maine', 'noncancer_adjustment') }} / factor
    ) as value,
    if(is_cancer, 'per mg/m3', 'mg/m3') as unit,
    'Maine' as issuer,
    'the value behind the published factor of ' || toxicity_factor as note,
    source,
    edition,
    preference,
    position,
    {{ citation() }} as citation
from factors
union all by name
select
    text_values.* exclude (section),
    paper.source,
    paper.edition,
    paper.preference,
    'Maine''s paper, ' || text_values.section as citation
from {{ ref('maine_text_values') }} as text_values
cross join (select distinct source, edition, preference from printed_rows) as paper
