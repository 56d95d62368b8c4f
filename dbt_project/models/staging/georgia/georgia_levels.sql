-- For each value of the setting `limits`, the levels that govern each pollutant.
{% set columns -%}
    pollutant_code, listed_fraction, long_term_period, long_term_aac_ug_m3, long_term_source, short_term_aac_ug_m3,
    mer_lb_yr, position
{%- endset %}

with published as (
    select
        'published' as limits,
        {{ columns }},
        citation as long_term_citation,
        citation as short_term_citation,
        citation as mer_citation
    from {{ ref('georgia_pollutant_limits') }}
),

derived as (
    select
        'derived' as limits,
        {{ columns }},
        long_term_citation,
        short_term_citation,
        'Appendix C on the derived AACs' as mer_citation
    from {{ ref('georgia_regenerated_limits') }}
),

both_kinds as (
    select * from published
    union all
    select * from derived
),

listed as (
    select * from both_kinds
    left join (
        select pollutant_code, derived_occupational_aac_ug_m3, derived_occupational_source
        from {{ ref('georgia_derived_limits') }}
    ) as occupational using (pollutant_code)
),

-- m-Xylene has its own row with the limit of all xylenes, so it counts towards that one total (ours).
isomers as (
    select distinct isomer.pollutant_code, mixture.pollutant_code as mixture_code
    from published as isomer
    inner join {{ ref('pollutants') }} as members on isomer.pollutant_code = members.pollutant_code
    inner join published as mixture on members.group_code = mixture.pollutant_code
    where
        members.group_fraction = 1
        and isomer.long_term_period = mixture.long_term_period
        and abs(isomer.long_term_aac_ug_m3 / mixture.long_term_aac_ug_m3 - 1)
        <= {{ constant('georgia', 'same_limit_within') }}
        and mixture.pollutant_code not in (select element_code from {{ ref('element_symbols') }})
),

pooled as (
    select
        listed.* replace (coalesce(isomers.mixture_code, listed.pollutant_code) as pollutant_code),
        long_term_period = '24-hr' and regexp_matches(long_term_source, '^(OSHA|NIOSH|ACGIH)( (PEL|TWA|TLV|REL))?$')
            as is_twa
    from listed
    left join isomers on listed.pollutant_code = isomers.pollutant_code
),

-- Of several rows for one pollutant, the strictest applies, level by level (ours).
strictest as (
    select
        limits,
        pollutant_code,
        max(listed_fraction) as listed_fraction,
        min(mer_lb_yr) as mer_lb_yr,
        arg_min(mer_citation, (mer_lb_yr, position)) filter (where mer_lb_yr is not null) as mer_citation,
        {% for name, period in {'annual': 'annual', '24h': '24-hr'}.items() %}
            min(long_term_aac_ug_m3) filter (where long_term_period = '{{ period }}') as aac_{{ name }}_ug_m3,
            arg_min(long_term_citation, (long_term_aac_ug_m3, position))
            filter (where long_term_period = '{{ period }}') as citation_{{ name }},
        {% endfor %}
        min(short_term_aac_ug_m3) as aac_15min_ug_m3,
        arg_min(short_term_citation, (short_term_aac_ug_m3, position))
        filter (where short_term_aac_ug_m3 is not null) as citation_15min,
        coalesce(bool_and(is_twa) filter (where long_term_period = '24-hr'), false) as is_24h_from_twa,
        -- Step 6 wants an 8-hour AAC and Appendix A prints none: it is Appendix D's without the 168-hour week (ours).
        if(is_24h_from_twa, aac_24h_ug_m3, min(derived_occupational_aac_ug_m3))
        * {{ constant('georgia', 'hours_per_week') }} / {{ constant('georgia', 'work_hours_per_week') }}
            as aac_8h_ug_m3,
        'Appendix D for a 40-hour week, on ' || if(
            is_24h_from_twa,
            citation_24h,
            'the ' || arg_min(derived_occupational_source, derived_occupational_aac_ug_m3)
        ) as citation_8h
    from pooled
    group by limits, pollutant_code
),

listed_codes as (
    select pollutant_code, listed_fraction from strictest
    where limits = 'published'
)

select
    strictest.limits,
    governing.pollutant_code,
    governing.listed_code,
    names.pollutant_name as listed_name,
    governing.mass_fraction,
    strictest.* exclude (limits, pollutant_code, listed_fraction)
from ({{ nearest_listed('listed_codes') }}) as governing
inner join strictest on governing.listed_code = strictest.pollutant_code
inner join {{ ref('pollutants') }} as names on governing.listed_code = names.pollutant_code
