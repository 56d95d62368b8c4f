{% set most_lb = threshold('form_a_limit_lb') %}

with typical as (
    select inventory, pollutant_code, median(emissions_lb_yr) as median_lb_yr
    from {{ ref('qa_amounts') }}
    where emissions_lb_yr > 0
    group by all
)

select
    {{ amount_keys() }},
    case
        when has_blank then 'blank'
        when prior_lb_yr - coalesce(emissions_lb_yr, 0) > {{ most_lb }} then 'form_a_after_more'
        else 'form_a'
    end as cause,
    if(cause = 'form_a', {{ most_lb }}, coalesce(prior_lb_yr, median_lb_yr)) as compared_value,
    -- The amount is taken to be like the prior year's, else like other facilities'.
    if(
        cause = 'form_a', least({{ most_lb }}, coalesce(nullif(prior_lb_yr, 0), median_lb_yr)), compared_value
    ) as stake_lb_yr,
    {{ readable(most_lb) }} as detail
from {{ ref('qa_amounts') }}
left join typical using (inventory, pollutant_code)
where is_toxic and (has_form_a or has_blank)
