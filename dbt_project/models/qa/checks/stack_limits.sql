{% set ranges = [] %}
{% for column, words, unit, limit in [
    ('stack_height_ft', 'a stack height', 'ft', 'stack_height_ft'),
    ('stack_diameter_ft', 'a stack diameter', 'ft', 'stack_diameter_ft'),
    ('exit_velocity_ft_s', 'an exit velocity', 'ft/s', 'exit_velocity_ft_s'),
    ('exit_temperature_f', 'an exit temperature', '°F', 'exit_temperature_f'),
    ('release_height_ft', 'a release height', 'ft', 'release_height_ft'),
    ('release_length_ft', 'a length', 'ft', 'side_ft'),
    ('release_width_ft', 'a width', 'ft', 'side_ft'),
] %}
    {# Screening accepts a release on the ground, but EPA's reporting system does not. #}
    {% set lowest = constant('qa' if column == 'release_height_ft' else 'release', 'lowest_' ~ limit) %}
    {% set _ = ranges.append((column, words, unit, lowest, constant('release', 'highest_' ~ limit))) %}
{% endfor %}

with outside as (
    {{ values_outside(ranges, ref('qa_release_points')) }}
)

select
    *,
    case
        when reported_value = 0 then 'zero'
        when field_name = 'exit_velocity_ft_s' and reported_value / 60 between 1 and compared_value then 'per_minute'
        else 'outside'
    end as cause
from outside
union all by name
select
    inventory,
    facility_id,
    release_point_id,
    source_file,
    source_row,
    'stack_diameter_ft' as field_name,
    stack_diameter_ft as reported_value,
    stack_height_ft as compared_value,
    'swapped' as cause
from {{ ref('qa_release_points') }}
where stack_height_ft > 0 and stack_diameter_ft >= stack_height_ft
