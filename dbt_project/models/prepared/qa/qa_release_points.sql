-- Files fill a fugitive release's stack columns, and a stack's fugitive ones, with placeholders.
with typed as (
    select *, coalesce({{ is_point_type(evident_release_type()) }}, true) as is_stack
    from {{ source('inventory', 'release_points') }}
)

select
    inventory,
    facility_id,
    release_point_id,
    latitude,
    longitude,
    {% for column in [
        'stack_height_ft', 'stack_diameter_ft', 'exit_velocity_ft_s', 'exit_flow_ft3_s', 'exit_temperature_f'
    ] %}
        if(is_stack, {{ column }}, null) as {{ column }},
    {% endfor %}
    {% for column in ['release_height_ft', 'release_length_ft', 'release_width_ft'] %}
        if(is_stack, null, {{ column }}) as {{ column }},
    {% endfor %}
    if(is_stack, coalesce(nullif(stack_area_ft2, 0), pi() * stack_diameter_ft ** 2 / 4), null) as stack_area_ft2,
    source_file,
    source_row
from typed
