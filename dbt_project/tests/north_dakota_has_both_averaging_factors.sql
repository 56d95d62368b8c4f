select averaging_time
from (values ('8-hr'), ('70-yr')) as needed (averaging_time)
anti join (select * from {{ ref('north_dakota_averaging_factors') }} where factor > 0) using (averaging_time)
