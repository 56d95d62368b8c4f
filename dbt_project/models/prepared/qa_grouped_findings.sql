{{ config(materialized='ephemeral') }}

with keyed as (
    select
        *,
        -- What else must agree for a facility's signals to be one finding.
        case
            when check_name in ('unscored_pollutant', 'unrecognised_pollutant') or cause = 'recoded' then pollutant_code
            when check_name in ('large_change', 'unit_mixup', 'peer_outlier')
                then if(reported_value > compared_value, 'up', 'down')
            else coalesce(field_name, '')
        end as variant
    from {{ ref('qa_leading_signals') }}
),

by_facility as (
    select
        inventory,
        facility_id,
        check_name,
        cause,
        variant,
        sum(priority) as facility_priority,
        sum(stake_weighted_tpy) as facility_weighted_tpy,
        sum(stake_lb_yr) as facility_lb_yr,
        sum(abs(reported_value)) as reported_sum,
        count(*) as item_count,
        bit_or(check_bits) as check_bits,
        list_sort(list(pollutant_code) filter (where pollutant_code is not null)) as pollutant_codes,
        arg_min(
            {
                subject: subject, reported_value: reported_value, compared_value: compared_value, unit: unit,
                detail: detail, pollutant_code: pollutant_code, release_point_id: release_point_id,
                source_file: source_file, source_row: source_row
            },
            (-priority::float, subject),
            5
        ) as items
    from keyed
    group by inventory, facility_id, check_name, cause, variant
),

-- The same fault at most facilities is a fault of the file, and the largest case stands for them all.
spread as (
    select
        by_facility.*,
        count(*) over same_fault as fault_count,
        coalesce(
            fault_count >= greatest(wording.file_wide_count, wording.file_wide_share * inventories.facility_count)
            and wording.file_wide_count is not null,
            false
        ) as is_file_wide,
        if(is_file_wide, sum(facility_priority) over same_fault, facility_priority) as priority,
        if(is_file_wide, sum(facility_weighted_tpy) over same_fault, facility_weighted_tpy) as weighted_tpy_at_stake,
        if(is_file_wide, sum(facility_lb_yr) over same_fault, facility_lb_yr) as lb_yr_at_stake,
        if(is_file_wide, sum(reported_sum) over same_fault, reported_sum) as reported_total,
        row_number() over (same_fault order by facility_priority::float desc, facility_id) as place
    from by_facility
    inner join {{ ref('qa_wording') }} as wording using (check_name, cause)
    inner join {{ source('inventory', 'inventories') }} as inventories using (inventory)
    window same_fault as (partition by inventory, check_name, cause, variant)
)

select
    *,
    -- The reported figures are part of the id, so a mark never vouches for figures that came later.
    left(md5(concat_ws(
        '|', if(is_file_wide, '', facility_id), check_name, cause, variant,
        format('{:.7e}', reported_total * (1 + 1e-11)),
        if(is_file_wide, fault_count::varchar, concat(
            array_to_string(pollutant_codes, ' '), item_count, if(check_name = 'coordinates', items[1].detail, '')
        ))
    )), 12) as finding_id
from spread
where place = 1 or not is_file_wide
