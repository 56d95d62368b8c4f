{# The totals that every ranking shows, over rows of ranking.facility_pollutants. #}
{% macro ranking_totals() -%}
    sum(emissions_tpy) as emissions_tpy,
    sum(weighted_tpy) as weighted_tpy,
    coalesce(sum(unscored_tpy), 0) as unscored_tpy,
    sum(rsei_hazard) as rsei_hazard
{%- endmacro %}

{#
  Rank and shares within an inventory. A row without a weighted total has no rank, rather than the last.
  Totals are compared at twelve figures, so that the order in which they were added cannot break a tie.
#}
{% macro ranks_and_shares(tie_breaker) -%}
    {%- set weight = 'coalesce(' ~ significant_figures('abs(weighted_tpy)', 12) ~ ', 0) * sign(weighted_tpy)' -%}
    {%- set mass = 'coalesce(' ~ significant_figures('abs(emissions_tpy)', 12) ~ ', 0) * sign(emissions_tpy)' -%}
    {%- set total = 'nullif(sum(weighted_tpy) over (partition by inventory), 0)' -%}
    case
        when weighted_tpy is not null then rank() over (partition by inventory order by {{ weight }} desc)
    end as rank,
    case
        when emissions_tpy is not null then rank() over (partition by inventory order by {{ mass }} desc)
    end as mass_rank,
    weighted_tpy / {{ total }} as share,
    case
        when weighted_tpy is not null
            then sum(weighted_tpy) over (
                partition by inventory
                order by {{ weight }} desc, {{ mass }} desc, {{ tie_breaker }}
                rows unbounded preceding
            ) / {{ total }}
    end as cumulative_share
{%- endmacro %}

{# A ranking of groups of facilities, named by columns of ranking.facilities. #}
{% macro rank_facility_groups(columns) -%}
    with totals as (
        select
            inventory,
            {{ columns }},
            count(*) as facility_count,
            {{ ranking_totals() }},
            arg_max(coalesce(facility_name, facility_id), (weighted_tpy, facility_id))
                filter (where weighted_tpy > 0) as top_facility
        from {{ ref('ranked_facilities') }}
        group by inventory, {{ columns }}
    )

    select *, {{ ranks_and_shares(columns) }}
    from totals
{%- endmacro %}
