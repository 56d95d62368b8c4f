{% macro north_dakota_levels_in_force() -%}
    (select * exclude (limits) from {{ ref('north_dakota_levels') }} where limits = {{ setting('limits', 'varchar') }})
{%- endmacro %}

{#
  What keeps a tier from clearing a source, as a number so that the gravest of many rows is their max().
  Only `volume` leaves the tier's concentration standing.
#}
{% macro north_dakota_obstacle(name) -%}
    {{ ['volume', 'building', 'terrain', 'not_a_point', 'not_modelled', 'reactive', 'dense'].index(name) + 1 }}
{%- endmacro %}

{% macro north_dakota_obstacle_in_words(number) -%}
    case {{ number }}
        when {{ north_dakota_obstacle('volume') }} then 'it is not recommended for a volume source'
        when {{ north_dakota_obstacle('building') }} then 'a nearby building is higher than the stack'
        when {{ north_dakota_obstacle('terrain') }} then 'the ground rises above the stack within 50 stack heights'
        when {{ north_dakota_obstacle('not_a_point') }} then 'it is for stacks, and there is a fugitive release'
        when {{ north_dakota_obstacle('not_modelled') }}
            then 'SCREEN3 has no result for a release point (see screening.north_dakota_stacks)'
        when {{ north_dakota_obstacle('reactive') }} then 'a pollutant is highly reactive'
        when {{ north_dakota_obstacle('dense') }} then 'a release is heavier than air'
    end
{%- endmacro %}

{# Status and reason of a row with tier, measure, value, level, has_level, obstacle and is_incomplete. #}
{% macro north_dakota_status() -%}
    case
        when not has_level then 'no_limit'
        when {{ exceeds('value', 'level') }} then 'review'
        when obstacle = {{ north_dakota_obstacle('not_modelled') }} then 'no_data'
        when obstacle is not null then 'not_applicable'
        when is_incomplete or value is null then 'no_data'
        else 'pass'
    end
{%- endmacro %}

{% macro north_dakota_reason() -%}
    case
        when status = 'no_limit' then 'No pollutant has a level for the ' || measure
        when status = 'review' then format(
            'The {} of {} is above {:g} at Tier {}, so {} is due', measure, {{ readable('value') }}, level, tier,
            if(tier = 3, 'review by the Department', 'Tier ' || (tier + 1))
        )
        when obstacle is not null then format(
            'Tier {} cannot clear the {}: {}', tier, measure, {{ north_dakota_obstacle_in_words('obstacle') }}
        )
        when value is null then 'The ' || measure || ' is unknown: no usable amount was reported'
        else format(
            'The {} of {} is within {:g} at Tier {}{}', measure, {{ readable('value') }}, level, tier,
            if(status = 'no_data', ', but leaves out an amount that is unreported or negative', '')
        )
    end
{%- endmacro %}

{# Of a facility's two effects, the one that decides: by the graver status, then the higher ratio. #}
{% macro north_dakota_gravity() -%}
    (list_position(['no_limit', 'pass', 'no_data', 'not_applicable', 'review'], status), coalesce(ratio, 0), measure)
{%- endmacro %}

{# One row per facility at one tier. #}
{% macro north_dakota_tier(tier) -%}
    select
        inventory,
        facility_id,
        max(value) filter (where measure = 'cancer risk') as micr,
        max(value) filter (where measure = 'hazard index') as hazard_index,
        arg_max(status, {{ north_dakota_gravity() }}) as status,
        arg_max(reason, {{ north_dakota_gravity() }}) as reason,
        bool_or(is_assumed) as is_assumed,
        max(top_pollutant_code) filter (where measure = 'cancer risk') as micr_pollutant_code,
        max(top_pollutant_code) filter (where measure = 'hazard index') as hazard_pollutant_code
    from {{ ref('north_dakota_totals') }}
    where tier = {{ tier }}
    group by inventory, facility_id
{%- endmacro %}

{# How a row of north_dakota_parts stands at one tier for 'risk' or 'hazard'. A refined result settles all three. #}
{% macro north_dakota_doubts(tier, effect) -%}
    {%- set screened = 'tier' ~ [tier, 2] | min -%}
    {%- set is_open = 'has_' ~ effect ~ '_level' ~ (' and not is_' ~ effect ~ '_refined' if tier == 3 else '') -%}
    {%- set rate = 'annual' if effect == 'risk' else 'hourly' -%}
    {{ return({
        'obstacle': 'if(' ~ is_open ~ ', ' ~ screened ~ '_obstacle, null)',
        'is_incomplete': is_open ~ ' and lacks_' ~ rate ~ '_rate',
        'is_assumed': is_open ~ ' and (' ~ screened ~ '_is_assumed'
            ~ (' or is_rate_assumed)' if effect == 'hazard' else ')'),
    }) }}
{%- endmacro %}

{# How a row of north_dakota_part_tiers came to its concentration for one averaging time, in numbers. #}
{% macro north_dakota_working(name, rate, level, factor=none) -%}
    if(
        tier = 3 and refined_{{ name }}_ug_m3 is not null,
        format('{:.4g} µg/m³ from {}', refined_{{ name }}_ug_m3, refined_files),
        format(
            '{:.4g} g/s × {:.4g} µg/m³ per g/s', {{ rate }}_g_s,
            coalesce(if(tier = 1, tier1_{{ rate }}_ug_m3, tier2_{{ rate }}_ug_m3) / nullif({{ rate }}_g_s, 0), 0)
        ){% if factor %} || format(' × {:g}', {{ factor }}){% endif %}
    ) || if({{ level }}_fraction = 1, '', format(' × {:.4g} of the mass', {{ level }}_fraction))
{%- endmacro %}
