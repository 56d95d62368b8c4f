{# The closest peers that are enough: by the SCC of the largest amount, by industry, by sector, or everyone. #}
{% set levels = {'by_scc': 'main_scc', 'by_industry': 'industry', 'by_sector': 'sector', 'by_any': 'is_toxic'} %}

with {% for level, column in levels.items() %}
    {{ level }} as (
        select
            inventory,
            pollutant_code,
            {{ column }},
            {
                size: count(*),
                middle: median(ln(emissions_lb_yr)),
                spread: mad(ln(emissions_lb_yr)) * {{ threshold('mad_to_deviation') }}
            } as peers
        from {{ ref('qa_amounts') }}
        where is_toxic and emissions_lb_yr > 0 and {{ column }} is not null
        group by all
        having count(*) > {{ threshold('least_peers') }}
    ),
{% endfor %}

matched as (
    select
        amounts.*,
        coalesce({{ levels | join('.peers, ') }}.peers) as closest,
        case
            when by_scc.peers is not null then 'facilities with SCC ' || amounts.main_scc
            when by_industry.peers is not null then 'facilities in ' || amounts.industry
            when by_sector.peers is not null then 'facilities in ' || amounts.sector
            else 'facilities of any industry'
        end as peer_words,
        coalesce(by_scc.peers, by_industry.peers) is not null as has_close_peers
    from {{ ref('qa_amounts') }} as amounts
    {% for level, column in levels.items() %}
        left join {{ level }} using (inventory, pollutant_code, {{ column }})
    {% endfor %}
    where amounts.is_toxic and amounts.emissions_lb_yr > 0
),

compared as (
    select
        *,
        ln(greatest(emissions_lb_yr, 1e-300)) - closest.middle as distance,
        distance / greatest(closest.spread, {{ threshold('least_peer_spread') }}) as deviations
    from matched
)

select
    {{ amount_keys() }},
    case
        -- The prior amount was about as far out, or farther.
        when prior_lb_yr > 0 and (emissions_lb_yr / prior_lb_yr) ** sign(distance) < {{ threshold('steady_ratio') }}
            then 'steady'
        when deviations < 0 then 'far_below'
        when deviations >= {{ threshold('far_outlier_deviations') }} then 'far_above'
        else 'above'
    end as cause,
    emissions_lb_yr as reported_value,
    exp(closest.middle) as compared_value,
    abs(reported_value - compared_value) as stake_lb_yr,
    concat(
        format('the {:,} {} that report it', closest.size, peer_words),
        '. The prior amount was ' || {{ readable('prior_lb_yr') }} || ' lb'
    ) as detail
from compared
where
    abs(distance) >= ln({{ threshold('least_outlier_ratio') }})
    and (
        deviations >= {{ threshold('outlier_deviations') }}
        -- Emitting far less than other industries do is no sign of an error.
        or (has_close_peers and -deviations >= {{ threshold('far_outlier_deviations') }})
    )
