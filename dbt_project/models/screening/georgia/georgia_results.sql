{% set section = "'Georgia''s guideline, section 2.2, after step 6'" %}
{% set columns -%}
    inventory, facility_id, step_number, measure, value, level, ratio, status, reason, is_assumed, formula, citation
{%- endset %}

with mer as (
    select
        * exclude (pollutant_name, emissions_lb_yr),
        1 as step_number,
        'MER' as measure,
        listed_lb_yr as value,
        if(listed_code = {{ asbestos() }}, null, mer_lb_yr) as level,
        'lb/yr' as unit,
        mer_ratio as ratio,
        {{ readable('emissions_lb_yr') }} || ' lb/yr of ' || pollutant_name || if(
            abs(listed_lb_yr - emissions_lb_yr) > 1e-9 * emissions_lb_yr or listed_code != pollutant_code,
            ', in a facility total of ' || {{ readable('listed_lb_yr') }} || ' lb/yr as ' || listed_name,
            ' from all releases'
        ) as formula
    from {{ ref('georgia_mer') }}
),

additive as (
    select
        *,
        5 as step_number,
        period || ' sum, ' || organ as measure,
        if(status = 'no_data', null, additive_sum) as value,
        1::double as level,
        value as ratio,
        {{ section }} as citation
    from {{ ref('georgia_additive') }}
),

risks as (
    select
        *,
        unnest(['cancer risk', 'hazard index']) as measure,
        unnest([cancer_risk, hazard_index]) as total,
        unnest([{{ constant('georgia', 'highest_cancer_risk') }}, 1]) as level
    from {{ ref('georgia_cumulative_risk') }}
),

risk as (
    select
        *,
        6 as step_number,
        case
            when {{ exceeds('total', 'level') }} then 'review'
            when measure = 'hazard index' and {{ reaches('total', 'level') }} then 'review'
            when is_complex_terrain then 'not_applicable'
            when is_incomplete then 'no_data'
            when total is null then 'no_limit'
            else 'pass'
        end as status,
        if(status = 'no_data', null, total) as value,
        value / level as ratio,
        case status
            when 'review' then 'It is outside the acceptable range. EPD may accept new-source MACT instead.'
            when 'not_applicable' then 'The ground rises above a release, and complex terrain needs AERMOD.'
            when 'no_data' then 'An amount is unknown or a release is not modelled, so the sum is incomplete.'
            when 'no_limit' then 'None of the pollutants has such a toxicity value.'
            else 'It is within the acceptable range.'
        end || if(unscored_count > 0, format(' Pollutants left out for want of a value: {}.', unscored_count), '')
            as reason,
        'sum of each annual concentration '
        || if(measure = 'cancer risk', '× its unit risk', '/ its reference concentration') as formula,
        {{ section }} as citation
    from risks
),

sums as (
    select {{ columns }} from additive
    union all
    select {{ columns }} from risk
),

united as (
    select pollutant_code, unit, {{ columns }} from mer
    union all
    select pollutant_code, unit, {{ columns }} from {{ ref('georgia_aac') }}
    union all
    -- Cumulative risk is due only after an additive sum over 1.
    select null as pollutant_code, null as unit, *
    from sums
    qualify step_number = 5 or bool_or(step_number = 5 and status = 'review') over (partition by inventory, facility_id)
)

select
    inventory,
    facility_id,
    pollutant_code,
    'georgia' as rule,
    {{ georgia_step('step_number') }} as step,
    step_number,
    measure,
    value,
    level,
    unit,
    ratio,
    status,
    reason,
    is_assumed,
    formula,
    citation
from united
