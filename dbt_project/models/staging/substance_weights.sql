{% set rsei_slope = "cancer.value / " ~ constant('maine', 'rsei_slope_per_mg_kg_day') ~ " / "
    ~ evidence_divisor('cancer.evidence_class') %}

with cancer as (
    select * from {{ ref('effect_values') }} where effect = 'cancer'
),

noncancer as (
    select * from {{ ref('effect_values') }} where effect = 'noncancer'
),

weights as (
    select
        pollutant_code,
        {{ maine_cancer_factor('cancer.inhalation_value', 'cancer.evidence_class') }}
        * cancer.mass_fraction as cancer_factor,
        {{ maine_noncancer_factor('noncancer.inhalation_value') }} * noncancer.mass_fraction as noncancer_factor,
        -- RSEI turns to oral data only for a substance with no inhalation value at all.
        cancer.mass_fraction * case
            when cancer.tier = 1 then {{ rsei_cancer_weight('cancer.value', 'cancer.evidence_class') }}
            when coalesce(noncancer.tier, 0) != 1 then {{ significant_figures(rsei_slope, 2) }}
        end as rsei_cancer_weight,
        noncancer.mass_fraction * case
            when noncancer.tier = 1 or coalesce(cancer.tier, 0) != 1
                then {{ rsei_noncancer_weight('noncancer.inhalation_value') }}
        end as rsei_noncancer_weight,
        cancer.inhalation_value as unit_risk_per_ug_m3,
        cancer.evidence_class,
        noncancer.inhalation_value as rfc_mg_m3,
        {% for effect, prefix in [('cancer', 'unit_risk'), ('noncancer', 'rfc')] %}
            {{ effect }}.measure as {{ prefix }}_measure,
            {{ effect }}.source as {{ prefix }}_source,
            {{ effect }}.citation as {{ prefix }}_citation,
            {{ effect }}.basis_code as {{ prefix }}_basis_code,
            {{ effect }}.mass_fraction as {{ prefix }}_mass_fraction,
        {% endfor %}
        pollutant_code = {{ unspeciated_dioxins() }} as is_upper_bound
    from cancer
    full join noncancer using (pollutant_code)
)

select
    pollutant_code,
    greatest(cancer_factor, noncancer_factor) as toxicity_factor,
    greatest(rsei_cancer_weight, rsei_noncancer_weight) as rsei_weight,
    if(cancer_factor >= coalesce(noncancer_factor, 0), 'cancer', 'noncancer') as governing_effect,
    * exclude (pollutant_code)
from weights
