with typical as (
    select inventory, pollutant_code, median(emissions_lb_yr) as median_lb_yr
    from {{ ref('qa_amounts') }}
    where emissions_lb_yr > 0 and pollutant_code in (select pollutant_code from {{ ref('idaho_expected_pollutants') }})
    group by all
),

missing as (
    select *
    from {{ ref('qa_expected_pollutants') }}
    inner join {{ ref('qa_pollutant_families') }} using (pollutant_code)
    left join {{ reported_families() }} using (inventory, facility_id, family_code)
    where is_listed is null
)

select
    {{ amount_keys() }},
    'missing' as cause,
    median_lb_yr as compared_value,
    median_lb_yr as stake_lb_yr,
    lower(process) as detail
from missing
left join typical using (inventory, pollutant_code)
