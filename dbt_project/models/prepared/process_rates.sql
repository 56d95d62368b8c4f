with toxic as (
    select
        *,
        coalesce(
            {{ if_possible('hours_per_year', 'hours_per_year') }},
            {{ if_possible('batch_hours * batches_per_year', 'hours_per_year') }},
            if(hours_per_day > 0 and hours_per_day < 24, hours_per_day * 365, null)
        ) as reported_hours,
        if(batch_hours > 0, batch_lb / batch_hours, null) as batch_lb_hr,
        -- No peak can be below the average of the longest year.
        coalesce(emissions_lb_yr, 0) / {{ constant('release', 'highest_hours_per_year') }} as least_lb_hr
    from {{ screened_emissions() }} as emissions
    anti join (
        select pollutant_code from {{ ref('pollutants') }} where pollutant_class != 'toxic'
    ) as not_toxic using (pollutant_code)
),

based as (
    select
        *,
        coalesce(reported_hours, default_hours_per_year) as operating_hours,
        case
            when max_lb_hr >= least_lb_hr then 1
            when batch_lb_hr >= least_lb_hr then 2
            when emissions_lb_yr is null then null
            when reported_hours is not null then 3
            when coalesce(max_lb_hr, batch_lb_hr, hours_per_year) is null then 4
            else 5
        end as rate_basis_number
    from toxic
    cross join {{ settings_row(['default_hours_per_year']) }} as defaults
)

select
    inventory,
    facility_id,
    release_point_id,
    process_id,
    pollutant_code,
    emissions_lb_yr,
    case rate_basis_number
        when 1 then max_lb_hr
        when 2 then batch_lb_hr
        else emissions_lb_yr / operating_hours
    end as hourly_lb_hr,
    rate_basis_number,
    {{ rate_basis('rate_basis_number') }} as rate_basis,
    coalesce(rate_basis_number >= 4, false) as is_rate_assumed,
    emissions_lb_yr is null as has_unreported_amount,
    is_speciated,
    operating_hours,
    amount_qualifier,
    if(hours_per_day > 0 and hours_per_day <= 24, hours_per_day, null) as hours_per_day,
    if(batch_lb_hr >= least_lb_hr, batch_lb_hr, null) as batch_lb_hr,
    if(batch_lb >= 0 and batches_per_year > 0, batch_lb * batches_per_year, null) as batch_lb_yr,
    project_years,
    coalesce(is_highly_reactive, false) as is_highly_reactive,
    source_file,
    source_row
from based
