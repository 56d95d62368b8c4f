{% set comparisons = {
    'annual': ("'annual AAC'", 'citation_annual'),
    '24h': ("'24-hour AAC'", 'citation_24h'),
    '15min': ("'15-minute AAC'", 'citation_15min'),
    'residence': (
        "if(level_annual is null, '24-hour', 'annual') || ' AAC at a residence'",
        "coalesce(citation_annual, citation_24h || format(', for {:g} hours a week by Appendix D', weekly_hours))",
    ),
    'business': ("'8-hour AAC at a business'", 'citation_business'),
} %}

with unpivoted as (
    select
        *,
        unnest([
            {% for name, (measure, citation) in comparisons.items() %}
                struct_pack(
                    name := '{{ name }}',
                    measure := {{ measure }},
                    value := value_{{ name }},
                    level := level_{{ name }},
                    severity := severity_{{ name }},
                    screen3 := screen3_{{ name }},
                    refined := refined_{{ name }},
                    is_assumed := {{ georgia_screen3_is_assumed(name) }},
                    citation := {{ citation }}
                ){{ ',' if not loop.last }}
            {% endfor %}
        ], recursive := true)
    from {{ ref('georgia_comparisons') }}
),

due as (
    select
        *,
        name in ('residence', 'business') as is_site,
        case when is_site then 4 when refined is not null then 3 else 2 end as step_number,
        {{ status_of('severity') }} as status,
        case name when 'annual' then rate_annual when '24h' then rate_24h when '15min' then rate_15min end as lb_hr,
        name = '24h' or (name = 'residence' and level_annual is null) as is_daily,
        case
            when is_daily then {{ constant('georgia', 'factor_24h') }}
            when name = '15min' then {{ constant('georgia', 'factor_15min') }}
            when name = 'business' then {{ constant('georgia', 'factor_8h') }}
            else {{ constant('georgia', 'factor_annual') }}
        end as factor,
        if(name = '24h', whole_day_1h, screen3 / factor) as hourly_ug_m3
    from unpivoted
    where severity is not null and (has_site_step or name not in ('residence', 'business'))
),

worded as (
    select
        *,
        {{ georgia_step('step_number') }} as step,
        if(status = 'no_data', null, value) as known_value,
        {{ rate_basis('rate_basis_number') }} as rate_basis,
        hourly_ug_m3 / nullif(lb_hr, 0) as ug_m3_per_lb_hr,
        screen3 / nullif(hourly_ug_m3 * factor, 0) as day_share
    from due
)

select
    inventory,
    facility_id,
    pollutant_code,
    step,
    step_number,
    measure,
    known_value as value,
    level,
    'µg/m³' as unit,
    known_value / level as ratio,
    status,
    case
        when status = 'no_limit' then 'No occupational limit gives an 8-hour AAC, so this step cannot pass.'
        when status = 'not_applicable' then 'The ground rises above a release, and complex terrain needs AERMOD.'
        when status = 'no_data'
            then coalesce('A release is ' || problem || '.', 'Part of the amount is unreported or negative.')
        else {{ readable('value') }} || ' µg/m³ is ' || if(status = 'pass', 'under', 'at or over') || ' the ' || measure
            || ' of ' || {{ readable('level') }} || case
                when status = 'pass' then '.'
                when is_site_cleared and name != '15min' then ', but the site-specific step passes.'
                else '. ' || {{ georgia_next_step('step') }}
            end
    end || if(not is_assumed, '', concat(
        ' Release ' || main_assumption.release_point_id || ': ' || main_assumption.assumptions || '.',
        if(name != 'annual' and rate_basis_number in (2, 4, 5), ' Hourly rate: ' || rate_basis || '.', ''),
        if(is_speciated, ' The hexavalent share of chromium is assumed.', '')
    )) as reason,
    is_assumed,
    if(status = 'no_data', null, concat_ws(
        ' + ',
        coalesce(
            {{ readable('lb_hr') }} || ' lb/hr × ' || {{ readable('ug_m3_per_lb_hr') }}
            || ' µg/m³ per lb/hr (SCREEN3, weighted over the releases)',
            {{ readable('hourly_ug_m3') }} || ' µg/m³ in an hour (SCREEN3'
            || if(name = 'residence' and is_daily and hours_per_day < 24, ', adjusted for part of the day)', ')')
        ) || format(' × {:g}', factor)
        || if(day_share < 1 - 1e-9, format(' × {:.3g} for part of the day', day_share), ''),
        {{ readable('refined') }} || ' µg/m³ from ' || coalesce(refined_files, 'the refined model') || case
            when name = '15min' and is_15min_from_1h then format(' (its 1-hour value × {:g})', factor)
            when is_daily and part_day < 1 then format(' × {:.3g} for part of the day', part_day)
            else ''
        end
    ) || if(pollutant_code != listed_code, ', as ' || listed_name, '')) as formula,
    citation
from worded
