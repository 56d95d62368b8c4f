-- The same fault at many facilities is a fault of the file, and takes one place in the queue.
with spread as (
    select
        found.*,
        wording.likely_cause,
        wording.check_bit,
        wording.finding_format,
        wording.request,
        count(*) over same_fault as fault_count,
        coalesce(
            fault_count >= wording.file_wide_count
            and fault_count >= wording.file_wide_share * inventories.facility_count,
            false
        ) as is_file_wide,
        {% for column in ['priority', 'weighted_tpy_at_stake', 'lb_yr_at_stake'] %}
            if(is_file_wide, sum(found.{{ column }}) over same_fault, found.{{ column }}) as queue_{{ column }},
        {% endfor %}
        if(
            is_file_wide,
            coalesce(
                round(queue_priority / nullif(sum(priority / found.likelihood) over same_fault, 0), 9),
                wording.likelihood
            ),
            found.likelihood
        ) as queue_likelihood,
        if(
            is_file_wide,
            left(md5((bit_xor(('0x' || finding_id)::bigint) over same_fault)::varchar), 12),
            finding_id
        ) as queue_id,
        row_number() over (same_fault order by priority::float desc, facility_id) = 1 or not is_file_wide as is_queued
    from {{ ref('qa_grouped_findings') }} as found
    inner join {{ ref('qa_wording') }} as wording using (check_name, cause)
    inner join {{ source('inventory', 'inventories') }} as inventories using (inventory)
    window same_fault as (partition by inventory, check_name, cause, variant)
),

ranked as (
    select
        *,
        dense_rank() over (
            partition by inventory
            order by queue_priority::float desc, queue_likelihood desc, queue_lb_yr_at_stake::float desc, queue_id
        ) as finding_rank
    from spread
)

select
    ranked.* exclude (finding_format, request, items, check_bits, check_bit),
    facilities.facility_name,
    if(pollutant_code is null, null, subject) as pollutant_name,
    concat(
        {{ filled_in('finding_format') }},
        ' Also: ' || nullif(array_to_string(items[2:], '; '), '')
        || if(item_count > len(items), format('; and {:,} more.', item_count - len(items)), '.'),
        ' ',
        request
    ) as message,
    nullif(concat_ws(
        ', ',
        {% for name in qa_check_names() %}
            if((check_bits - check_bit) & {{ 2 ** loop.index }} != 0, '{{ name }}', null){{ ',' if not loop.last }}
        {% endfor %}
    ), '') as also_flagged_by
from ranked
left join {{ ref('qa_facilities') }} as facilities using (inventory, facility_id)
left join {{ ref('qa_priors') }} using (inventory)
