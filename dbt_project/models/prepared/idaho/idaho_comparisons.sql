{% set factor = idaho_persistence_factor('averaging_time') %}
{% set permanent_risk = 'permanent_ratio * ' ~ constant('idaho', 'acceptable_risk') %}

-- Appendix 7: with no occupational limit or unit risk, the level is the detection limit. Asbestos has both, per fibre.
with levelled as (
    select
        totals.* exclude (level_ug_m3) replace (
            coalesce(totals.level_type, if(fibres.pollutant_code is null, 'detection limit', null)) as level_type
        ),
        coalesce(
            totals.level_ug_m3, if(fibres.pollutant_code is null, nullif(chosen.idaho_detection_limit_ug_m3, 0), null)
        ) as level_ug_m3,
        {{ idaho_emission_level('totals.level_ug_m3', 'totals.averaging_time') }} as emission_level_lb_hr,
        {{ modelled_concentration(factor) }} as concentration_ug_m3
    from {{ ref('idaho_totals') }} as totals
    cross join {{ settings_row(['idaho_detection_limit_ug_m3']) }} as chosen
    left join (
        select pollutant_code from {{ ref('pollutant_bases') }} where basis_code = {{ asbestos() }}
    ) as fibres on totals.listed_code = fibres.pollutant_code
),

ratios as (
    select
        *,
        max_lb_hr / emission_level_lb_hr as emission_ratio,
        concentration_ug_m3 / level_ug_m3 as permanent_ratio,
        if(
            level_type = 'AALC',
            coalesce(lifetime_one_hour_ug_m3 * {{ factor }}, 0)
            + coalesce(refined_ug_m3 * coalesce(refined_lifetime_share, 1), 0),
            null
        ) as lifetime_ug_m3
    from levelled
),

-- Appendix 8 grants what does "not exceed" a level, but only what is "below" detection.
banded as (
    select
        *,
        case
            when permanent_ratio is null then null
            when level_type = 'detection limit' then if({{ reaches('permanent_ratio', 1) }}, 'BACT', 'grant')
            when not {{ exceeds('permanent_ratio', 1) }} then 'grant'
            when level_type = 'AAL' then 'BACT'
            when not {{ reaches('lifetime_ug_m3', 'level_ug_m3') }} then 'short-term'
            when {{ exceeds(permanent_risk, constant('idaho', 'hardship_risk')) }} then 'BACT'
            else 'hardship'
        end as band
    from ratios
),

judged as (
    select
        *,
        case
            when emission_level_lb_hr is null then 'no_limit'
            when {{ reaches('emission_ratio', 1) }} then 'review'
            when has_unreported_amount then 'no_data'
            else 'pass'
        end as emission_status,
        if(level_ug_m3 is null, 'no_limit', {{ modelled_status("band in ('hardship', 'BACT')") }}) as modelled_status,
        if(band = 'short-term', lifetime_ug_m3, concentration_ug_m3) as compared_ug_m3,
        if({{ is_wholly_refined() }}, 3, 2) as modelled_step
    from banded
)

select
    *,
    -- Appendix 6: a source under the level "at any level of review" goes forward.
    case
        when emission_status = 'pass' then 1
        when emission_status = 'no_data' and modelled_step = 2 then 1
        when emission_status = 'review' and modelled_status not in ('pass', 'review') then 1
        else modelled_step
    end as deciding_step
from judged
