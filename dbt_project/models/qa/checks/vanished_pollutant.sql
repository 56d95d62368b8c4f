with successors as (
    select
        inventory,
        facility_id,
        family_code,
        sum(emissions_lb_yr) as new_lb_yr,
        arg_max(pollutant_code, (emissions_lb_yr, pollutant_code)) as new_code,
        bool_or(is_unrecognised) as is_misspelt
    from {{ ref('qa_amounts') }}
    where is_in_both_years and emissions_lb_yr > 0 and coalesce(prior_lb_yr, 0) = 0
    group by all
),

gone as (
    select amounts.*, if(is_reported, null, new_lb_yr) as successor_lb_yr, new_code
    from {{ ref('qa_amounts') }} as amounts
    left join successors using (inventory, facility_id, family_code)
    where
        is_toxic and is_in_both_years and prior_lb_yr > 0
        and (not is_reported or (emissions_lb_yr = 0 and not has_form_a and not has_blank))
        and is_misspelt is not true
)

select
    {{ amount_keys('gone') }},
    if(successor_lb_yr is null, 'gone', 'recoded') as cause,
    coalesce(successor_lb_yr, emissions_lb_yr) as reported_value,
    prior_lb_yr as compared_value,
    greatest(prior_lb_yr, successor_lb_yr) as stake_lb_yr,
    case
        when successor_lb_yr is not null then coalesce(names.pollutant_name, new_code)
        when is_reported then 'is now 0'
        else 'is no longer listed'
    end as detail
from gone
left join {{ ref('pollutants') }} as names on gone.new_code = names.pollutant_code
