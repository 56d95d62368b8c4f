-- Published levels that contradict their own row.
with georgia as (
    select *, 'georgia' as source from {{ ref('georgia_limits') }}
),

unit_risks as (
    select bases.pollutant_code, listed.value
    from {{ ref('pollutant_bases') }} as bases
    inner join {{ ref('toxicity_values') }} as listed on bases.basis_code = listed.pollutant_code
    where listed.quantity = 'unit_risk'
)

select
    source, 'aac_is_unit_risk' as check_name, pollutant_code, substance, citation,
    long_term_aac_ug_m3 as published, derived_long_term_aac_ug_m3 as expected, 'ug/m3' as unit,
    'The AAC of ' || {{ readable('long_term_aac_ug_m3') }} || ' µg/m³ is the figure of the unit risk.' as message
from georgia
where
    exists (
        select 1 from unit_risks
        where
            list_contains(georgia.covered_codes, unit_risks.pollutant_code)
            and {{ times_apart('georgia.long_term_aac_ug_m3', 'unit_risks.value') }}
            <= 1 + {{ constant('audit', 'same_within') }}
    )
union all by name
select
    source, 'short_term_below_long_term' as check_name, pollutant_code, substance, citation,
    short_term_aac_ug_m3 as published, 'ug/m3' as unit,
    concat(
        'The 15-minute AAC of ', {{ readable('short_term_aac_ug_m3') }}, ' µg/m³ is below the ', long_term_period,
        ' AAC of ', {{ readable('long_term_aac_ug_m3') }}, '.'
    ) as message
from georgia
where short_term_aac_ug_m3 < long_term_aac_ug_m3
union all by name
select
    'north-dakota' as source, 'short_term_below_long_term' as check_name, pollutant_code, substance, citation,
    gc_1h_mg_m3 as published, 'mg/m3' as unit,
    concat(
        'The 1-hour GC of ', {{ readable('gc_1h_mg_m3') }}, ' mg/m³ is below the 8-hour GC of ',
        {{ readable('gc_8h_mg_m3') }}, '.'
    ) as message
from {{ ref('north_dakota_guidelines') }}
where gc_1h_mg_m3 < gc_8h_mg_m3
union all by name
select
    source, 'mer_does_not_follow' as check_name, pollutant_code, substance, citation,
    mer_lb_yr as published, recomputed_mer_lb_yr as expected, 'lb/yr' as unit,
    concat(
        'The MER is ', {{ readable('mer_lb_yr') }}, ' lb/yr, and Appendix C gives ',
        {{ readable('recomputed_mer_lb_yr') }}, ' from the row''s AACs.'
    ) as message
from georgia
where {{ times_apart('mer_lb_yr', 'recomputed_mer_lb_yr') }} > 1 + {{ constant('audit', 'same_within') }}
union all by name
select
    source, 'period_does_not_fit_source' as check_name, pollutant_code, substance, citation,
    long_term_aac_ug_m3 as published, 'ug/m3' as unit,
    'The AAC is ' || long_term_period || ', which Appendix D does not give for ' || long_term_source || '.' as message
from georgia
where (long_term_period = 'annual') != ({{ georgia_priority('long_term_source') }} = 1) and long_term_source is not null
