with printed as (
    select
        *,
        case regexp_extract(lower(averaging_time), 'annual|\d+')
            when 'annual' then 'annual' when '24' then '24-hr' when '8' then '8-hr' when '1' then '1-hr'
        end as period
    from ({{ rows_in_force('michigan_table_21') }})
),

cells as (
    select
        period as averaging_time,
        case period when 'annual' then monthly_rate when '24-hr' then rate_24h when '8-hr' then rate_8h else rate_1h end
            as period_cell,
        rate_1h as hourly_cell,
        edition,
        {{ citation() }} as citation
    from printed
)

select
    averaging_time,
    'lbs/' || if(averaging_time = 'annual', 'month', averaging_time) as period_unit,
    {% for rate in ['period', 'hourly'] %}
        {{ printed_number("regexp_extract(" ~ rate ~ "_cell, '(?i)^\s*SL\s*[x×*]([^=]+)', 1)") }} as {{ rate }}_factor,
    {% endfor %}
    edition,
    citation
from cells
