{% set kelvins = kelvin('exit_temperature_f') %}

select
    inventory,
    facility_id,
    release_point_id,
    source_file,
    source_row,
    'exit_temperature_f' as field_name,
    case
        when {{ kelvins }} > 1 and exit_temperature_f < {{ constant('release', 'lowest_exit_temperature_f') }}
            then 'as_kelvin'
        when
            exit_temperature_f >= {{ threshold('lowest_room_temperature_c') }}
            and {{ kelvins }} < {{ threshold('lowest_usual_temperature_k') }}
            then 'celsius'
        -- The two standard room temperatures, 20 and 25 °C. Other kelvins look like any hot stack.
        when round(exit_temperature_f, 2) in (293.15, 298.15) then 'kelvin'
        when round(exit_temperature_f, 2) in (293, 298) then 'round_kelvin'
    end as cause,
    exit_temperature_f as reported_value,
    case cause
        when 'as_kelvin' then {{ kelvins }}
        when 'celsius' then exit_temperature_f * 1.8 + 32
        else exit_temperature_f * 1.8 - 459.67
    end as compared_value
from {{ ref('qa_release_points') }}
where cause is not null
