select averaging_time, count(listed.citation) as row_count, min(listed.citation) as citation
from (values ('annual'), ('24-hr'), ('8-hr'), ('1-hr')) as needed (averaging_time)
full join {{ ref('michigan_table_21') }} as listed using (averaging_time)
group by averaging_time
having
    averaging_time is null
    or row_count != 1
    or not bool_and(coalesce(listed.period_factor > 0 and listed.hourly_factor > 0, false))
