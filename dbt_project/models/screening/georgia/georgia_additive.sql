-- Section 2.2, after step 6. Pollutants under their MER count too.
with terms as (
    select
        inventory,
        facility_id,
        pollutant_code,
        listed_name,
        is_incomplete,
        is_complex_terrain,
        unnest([
            struct_pack(
                period := 'long-term',
                has_level := coalesce(level_annual, level_24h) is not null,
                ratio := greatest(ratio_annual, ratio_24h),
                screen3 := if(level_annual is null, screen3_24h, screen3_annual),
                is_assumed := if(
                    level_24h is null,
                    {{ georgia_screen3_is_assumed('annual') }},
                    {{ georgia_screen3_is_assumed('24h') }}
                )
            ),
            struct_pack(
                period := '15-minute',
                has_level := level_15min is not null,
                ratio := ratio_15min,
                screen3 := screen3_15min,
                is_assumed := {{ georgia_screen3_is_assumed('15min') }}
            )
        ], recursive := true)
    from {{ ref('georgia_comparisons') }}
    where listed_code != {{ asbestos() }}
),

-- The organs on file are those of long-term exposure. Without them, all are taken to act on one organ (ours).
sums as (
    select
        inventory,
        facility_id,
        period,
        coalesce(
            organs.organ,
            if(
                period = 'long-term' and exists (select 1 from {{ ref('pollutant_organs') }}),
                'organ unknown',
                'any organ'
            )
        ) as organ,
        count(*) as pollutant_count,
        sum(ratio) as additive_sum,
        max(struct_pack(ratio, listed_name), 3) filter (where ratio > 0) as largest,
        bool_or(screen3 is not null and is_incomplete) as is_incomplete,
        bool_or(screen3 > 0 and is_complex_terrain) as is_complex_terrain,
        bool_or(is_assumed) as is_assumed
    from terms
    left join {{ ref('pollutant_organs') }} as organs
        on terms.pollutant_code = organs.pollutant_code and terms.period = 'long-term'
    where has_level
    group by all
),

judged as (
    select
        *,
        case
            when {{ exceeds('additive_sum', 1) }} then 'review'
            when is_complex_terrain then 'not_applicable'
            when is_incomplete then 'no_data'
            else 'pass'
        end as status
    from sums
    where pollutant_count > 1
)

select
    inventory,
    facility_id,
    period,
    organ,
    pollutant_count,
    additive_sum,
    status,
    case status
        when 'review' then 'The sum is over 1. EPD may ask for it, and then for an assessment of cumulative risk.'
        when 'not_applicable' then 'The ground rises above a release, and complex terrain needs AERMOD.'
        when 'no_data' then 'An amount is unknown or a release is not modelled, so the sum is incomplete.'
        else 'The sum is not over 1.'
    end as reason,
    is_assumed,
    concat(
        format('sum of concentration / AAC over {} pollutants', pollutant_count),
        {% for place in [1, 2, 3] %}
            '{{ ", led by " if loop.first else ", " }}' || largest[{{ place }}].listed_name || ' '
            || {{ readable('largest[' ~ place ~ '].ratio') }}{{ ',' if not loop.last }}
        {% endfor %}
    ) as formula
from judged
