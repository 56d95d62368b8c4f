{% set feet = ' / ' ~ metres(1) %}
{% set fahrenheit = ' * 1.8 - 459.67' %}

with outside as (
    {{ values_outside([
        (
            'stack_height_ft', 'a stack height', 'ft',
            threshold('lowest_usual_height_m') ~ feet, threshold('highest_usual_height_m') ~ feet
        ),
        (
            'stack_diameter_ft', 'a stack diameter', 'ft',
            threshold('lowest_usual_diameter_m') ~ feet, threshold('highest_usual_diameter_m') ~ feet
        ),
        ('exit_velocity_ft_s', 'an exit velocity', 'ft/s', '0::double', threshold('highest_usual_velocity_m_s') ~ feet),
        (
            'exit_temperature_f', 'an exit temperature', '°F',
            threshold('lowest_usual_temperature_k') ~ fahrenheit, threshold('highest_usual_temperature_k') ~ fahrenheit
        ),
    ], ref('qa_release_points')) }}
)

select *, 'unusual' as cause
from outside
