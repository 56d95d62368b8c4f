select
    case
        when averaging_time like '8%' then '8-hr'
        when averaging_time like '70%' then '70-yr'
    end as averaging_time,
    {{ printed_number('factor') }} as factor,
    {{ citation() }} as citation
from ({{ rows_in_force('north_dakota_table_3') }})
