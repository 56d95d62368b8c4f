{{ config(materialized='ephemeral') }}

{% set worst_first = '(-priority::float, subject)' %}

with keyed as (
    select
        *,
        coalesce(shared_theme, check_name || ' ' || cause) as topic,
        -- What else must agree for a facility's signals to be one finding.
        case
            when check_name in ('unscored_pollutant', 'unrecognised_pollutant') or cause = 'recoded' then pollutant_code
            when check_name = 'dominant_source' then 'up'
            when theme is not null or check_name = 'large_change'
                then if(coalesce(reported_value, 0) > coalesce(compared_value, 0), 'up', 'down')
            else coalesce(field_name, '')
        end as variant,
        {{ filled_in('item_format', is_whole=false) }} as item
    from {{ ref('qa_leading_signals') }}
),

by_facility as (
    select
        inventory,
        facility_id,
        topic,
        variant,
        sum(priority) as priority,
        coalesce(round(sum(priority) / nullif(sum(order_weight), 0), 9), max(likelihood)) as likelihood,
        sum(stake_weighted_tpy) as weighted_tpy_at_stake,
        sum(stake_lb_yr) as lb_yr_at_stake,
        sum(abs(reported_value)) as reported_sum,
        count(*) as item_count,
        bit_or(check_bits) as check_bits,
        list_sort(list(pollutant_code) filter (where pollutant_code is not null)) as pollutant_codes,
        arg_min(item, {{ worst_first }}, 5) as items,
        unnest(arg_min(
            {
                check_name: check_name, cause: cause, subject: subject, reported_value: reported_value,
                compared_value: compared_value, unit: unit, detail: detail, pollutant_code: pollutant_code,
                release_point_id: release_point_id, source_file: source_file, source_row: source_row
            },
            {{ worst_first }}
        ))
    from keyed
    group by inventory, facility_id, topic, variant
)

select
    *,
    -- The reported figures are part of the id, so a mark never vouches for figures that came later.
    left(md5(concat_ws(
        '|', facility_id, topic, variant, format('{:.7e}', reported_sum * (1 + 1e-11)), item_count,
        array_to_string(pollutant_codes, ' '), if(check_name = 'coordinates', detail, null)
    )), 12) as finding_id
from by_facility
