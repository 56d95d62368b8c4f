select
    queue.inventory,
    finding_rank,
    queue_id as finding_id,
    check_name,
    if(is_file_wide, null, facility_id) as facility_id,
    if(is_file_wide, null, facility_name) as facility_name,
    pollutant_code,
    pollutant_name,
    release_point_id,
    reported_value,
    compared_value,
    unit,
    queue_lb_yr_at_stake as lb_yr_at_stake,
    queue_weighted_tpy_at_stake as weighted_tpy_at_stake,
    queue_likelihood as likelihood,
    queue_priority as priority,
    likely_cause,
    if(
        is_file_wide,
        format('Found at {:,} facilities. At {} alone: {}', fault_count, coalesce(facility_name, facility_id), message),
        message
    ) as message,
    source_file,
    source_row,
    pollutant_codes,
    also_flagged_by,
    if(is_file_wide, fault_count, 1) as facility_count,
    coalesce(marks.review_status, 'open') as review_status,
    marks.review_note,
    marks.reviewed_at
from {{ ref('qa_queue') }} as queue
left join {{ ref('qa_marks') }} as marks on queue.inventory = marks.inventory and queue.queue_id = marks.finding_id
where is_queued
