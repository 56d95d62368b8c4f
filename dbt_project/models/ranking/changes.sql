with pairs as not materialized (
    select later.inventory, earlier.inventory as earlier_inventory
    from {{ source('inventory', 'inventories') }} as later
    cross join {{ source('inventory', 'inventories') }} as earlier
),

sides as (
    {% for side, key in [('earlier', 'earlier_inventory'), ('later', 'inventory')] %}
        select
            pairs.*,
            '{{ side }}' as side,
            amounts.facility_id,
            amounts.pollutant_code,
            amounts.emissions_tpy
        from pairs
        inner join {{ ref('facility_pollutants') }} as amounts on pairs.{{ key }} = amounts.inventory
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

-- A pollutant that is absent counts as nothing emitted; one reported without an amount stays unknown.
amounts as (
    select
        inventory,
        earlier_inventory,
        facility_id,
        pollutant_code,
        if(bool_or(side = 'earlier'), sum(emissions_tpy) filter (where side = 'earlier'), 0) as earlier_tpy,
        if(bool_or(side = 'later'), sum(emissions_tpy) filter (where side = 'later'), 0) as later_tpy,
        case when bool_and(side = 'later') then 'new' when bool_and(side = 'earlier') then 'gone' end as presence
    from sides
    group by inventory, earlier_inventory, facility_id, pollutant_code
),

weighted as (
    select
        amounts.*,
        coalesce(later_facilities.facility_name, earlier_facilities.facility_name) as facility_name,
        coalesce(later.pollutant_name, earlier.pollutant_name) as pollutant_name,
        coalesce(later.ranking_factor, earlier.ranking_factor) as later_factor,
        if(
            at_load.pollutant_code is null,
            later_factor,
            at_load.toxicity_factor * coalesce(later.pbt_multiplier, earlier.pbt_multiplier)
        ) as earlier_factor
    from amounts
    {% for side, key in [('earlier', 'earlier_inventory'), ('later', 'inventory')] %}
        left join {{ ref('inventory_pollutants') }} as {{ side }}
            on amounts.{{ key }} = {{ side }}.inventory and amounts.pollutant_code = {{ side }}.pollutant_code
        left join {{ source('inventory', 'facilities') }} as {{ side }}_facilities
            on
                amounts.{{ key }} = {{ side }}_facilities.inventory
                and amounts.facility_id = {{ side }}_facilities.facility_id
    {% endfor %}
    left join {{ source('inventory', 'factors_at_load') }} as at_load
        on amounts.earlier_inventory = at_load.inventory and amounts.pollutant_code = at_load.pollutant_code
)

select
    *,
    later_tpy - earlier_tpy as change_tpy,
    -- Where only one side has a factor, gaining or losing it is the change in toxicity.
    coalesce(earlier_factor, 0 * later_factor) * change_tpy as from_emissions_weighted_tpy,
    (coalesce(later_factor, 0 * earlier_factor) - coalesce(earlier_factor, 0))
    * (earlier_tpy + change_tpy) as from_toxicity_weighted_tpy,
    from_emissions_weighted_tpy + from_toxicity_weighted_tpy as change_weighted_tpy,
    later_factor * change_tpy as change_at_later_factor_weighted_tpy
from weighted
