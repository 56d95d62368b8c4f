with ratios as (
    select
        *,
        {{ times_apart('emissions_lb_yr', 'prior_lb_yr') }} as ratio,
        if(emissions_lb_yr > prior_lb_yr, 'times_', 'over_') as direction
    from {{ ref('qa_amounts') }}
    where emissions_lb_yr > 0 and prior_lb_yr > 0
)

select
    {{ amount_keys() }},
    case
        {% for name, units in [('2000', 2000), ('1000', 1000), ('454', 453.6)] %}
            when {{ times_apart('ratio', units) }} <= {{ threshold('unit_ratio_tolerance') }}
                then direction || '{{ name }}'
        {% endfor %}
        when
            least({{ times_apart('ratio', 10) }}, {{ times_apart('ratio', 100) }})
            <= {{ threshold('decimal_ratio_tolerance') }}
            then 'decimal'
    end as cause,
    emissions_lb_yr as reported_value,
    prior_lb_yr as compared_value,
    abs(emissions_lb_yr - prior_lb_yr) as stake_lb_yr
from ratios
where cause is not null
