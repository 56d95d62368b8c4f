select
    causes.check_name,
    causes.cause,
    causes.likelihood,
    causes.unit,
    causes.likely_cause,
    checks.family,
    causes.theme,
    causes.file_wide_count,
    causes.file_wide_share,
    (1::bigint << dense_rank() over (order by causes.check_name)) as check_bit,
    {{ as_format('causes.finding') }} as finding_format,
    {{ as_format('checks.listed_as') }} as item_format,
    causes.request
from {{ ref('qa_causes') }} as causes
inner join {{ ref('qa_check_list') }} as checks using (check_name)
