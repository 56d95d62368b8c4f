-- Without OSHA's limits in force, a TLV must not replace a level that rests on one.
with compared as (
    select
        *,
    {% for term in ['long_term', 'short_term'] %}
        derived_{{ term }}_aac_ug_m3 is not null
        and {{ georgia_priority('derived_' ~ term ~ '_source') }} <= {{ georgia_priority(term ~ '_source') }}
            as is_{{ term }}_derived{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('georgia_pollutant_limits') }}
),

chosen as (
    select
        pollutant_code,
        cas,
        substance,
        weight_of_evidence,
        listed_fraction,
        if(is_long_term_derived, derived_long_term_period, long_term_period) as long_term_period,
        {% for term in ['long_term', 'short_term'] %}
            if(is_{{ term }}_derived, derived_{{ term }}_aac_ug_m3, {{ term }}_aac_ug_m3) as {{ term }}_aac_ug_m3,
            if(is_{{ term }}_derived, derived_{{ term }}_source, {{ term }}_source) as {{ term }}_source,
            if(is_{{ term }}_derived, 'Appendix D on ' || derived_{{ term }}_citation, citation) as {{ term }}_citation,
            is_{{ term }}_derived,
        {% endfor %}
        position
    from compared
)

select *, {{ georgia_mer('long_term_period', 'long_term_aac_ug_m3', 'short_term_aac_ug_m3') }} as mer_lb_yr
from chosen
order by position, pollutant_code
