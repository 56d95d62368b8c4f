with worded as (
    select
        found.*,
        facilities.facility_name,
        wording.likelihood,
        wording.likely_cause,
        wording.check_bit,
        {{ filled_in('wording.finding_format', 'lead') }} as finding,
        nullif(concat_ws(
            '; '
            {%- for place in range(2, 6) %},
                if(
                    item_count < {{ place }},
                    null,
                    {{ filled_in('wording.item_format', 'items[' ~ place ~ ']', is_whole=false) }}
                )
            {%- endfor %}
        ), '') as others,
        wording.request
    from (select *, items[1] as lead from {{ ref('qa_grouped_findings') }}) as found
    inner join {{ ref('qa_wording') }} as wording using (check_name, cause)
    left join {{ ref('qa_facilities') }} as facilities using (inventory, facility_id)
    left join {{ ref('qa_priors') }} using (inventory)
)

select
    worded.inventory,
    row_number() over (
        partition by worded.inventory
        order by priority::float desc, likelihood desc, lb_yr_at_stake::float desc, worded.finding_id
    ) as finding_rank,
    worded.finding_id,
    worded.check_name,
    if(is_file_wide, null, worded.facility_id) as facility_id,
    if(is_file_wide, null, facility_name) as facility_name,
    lead.pollutant_code,
    if(lead.pollutant_code is null, null, lead.subject) as pollutant_name,
    lead.release_point_id,
    lead.reported_value,
    lead.compared_value,
    lead.unit,
    lb_yr_at_stake,
    weighted_tpy_at_stake,
    likelihood,
    priority,
    likely_cause,
    concat(
        if(
            is_file_wide,
            format('Found at {:,} facilities, the largest being {}: ', fault_count, coalesce(facility_name, worded.facility_id)),
            ''
        ),
        finding,
        ' Likewise: ' || others
        || if(item_count > len(items), format('; and {:,} more.', item_count - len(items)), '.'),
        ' ',
        request
    ) as message,
    lead.source_file,
    lead.source_row,
    pollutant_codes,
    nullif(concat_ws(
        ', '
        {%- for name in qa_check_names() %},
            if((check_bits - check_bit) & {{ 2 ** loop.index }} != 0, '{{ name }}', null)
        {%- endfor %}
    ), '') as also_flagged_by,
    coalesce(reviews.review_status, 'open') as review_status,
    reviews.review_note,
    reviews.reviewed_at
from worded
left join {{ source('qa', 'reviews') }} as reviews using (inventory, finding_id)
