select
    {{ printed_number('building_height') }} as building_height_ft,
    {{ printed_number('height_ratio') }} as height_ratio,
    {{ printed_number('stack_height') }} as stack_height_ft,
    {{ printed_number('distance') }} as distance_ft,
    {{ printed_number('annual_air') }} as annual_air,
    edition,
    {{ citation() }} as citation
from ({{ rows_in_force('michigan_table_22') }})
order by position
