with above as (
    select
        inventory,
        facility_id,
        sum(emissions_lb_yr) filter (where is_part_of_voc) as organic_lb_yr,
        sum(weighted_tpy) filter (where is_part_of_voc) as organic_weighted_tpy,
        sum(emissions_lb_yr) filter (where pollutant_code = {{ voc() }}) as voc_lb_yr
    from {{ ref('qa_amounts') }}
    where (is_part_of_voc or pollutant_code = {{ voc() }}) and emissions_lb_yr >= 0
    group by all
    having {{ exceeds('organic_lb_yr', 'voc_lb_yr * (1 + ' ~ threshold('voc_margin') ~ ')') }}
)

-- The finding stands on the largest HAP, so that it joins any other doubt about that amount.
select
    {{ amount_keys() }},
    'above' as cause,
    organic_lb_yr as reported_value,
    voc_lb_yr as compared_value,
    organic_lb_yr - voc_lb_yr as stake_lb_yr,
    organic_weighted_tpy * stake_lb_yr / organic_lb_yr as stake_weighted_tpy,
    {{ readable('emissions_lb_yr') }} as detail
from {{ ref('qa_amounts') }}
inner join above using (inventory, facility_id)
where is_part_of_voc
qualify row_number() over (partition by inventory, facility_id order by emissions_lb_yr desc, pollutant_code) = 1
