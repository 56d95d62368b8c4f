{{ config(materialized='ephemeral') }}

with scored as (
    select
        signals.*,
        wording.likelihood,
        wording.family,
        wording.theme,
        wording.item_format,
        wording.check_bit,
        coalesce(signals.field_unit, wording.unit) as unit,
        -- Signals on the same subject in the same family have one cause. A stack's height and diameter are one subject.
        case wording.family
            when 'own' then check_name || cause
            when 'entry' then check_name || cause
            when 'stack' then replace(signals.field_name, 'stack_height_ft', 'stack_diameter_ft')
            else wording.family
        end as doubt,
        coalesce(
            signals.stake_weighted_tpy,
            {{ tons('signals.stake_lb_yr') }} * {{ threshold('unscored_order_factor') }},
            0
        ) as order_weight,
        wording.likelihood * order_weight as priority
    from {{ ref('qa_signals') }} as signals
    inner join {{ ref('qa_wording') }} as wording using (check_name, cause)
    where not coalesce(
            wording.family = 'size' and check_name != 'no_amount'
            and signals.stake_lb_yr < {{ threshold('least_doubt_lb_yr') }}
            and coalesce(signals.stake_weighted_tpy, 0) < {{ threshold('least_doubt_weighted_tpy') }},
            false
        )
),

unexplained as (
    select *
    from scored
    window same_amount as (partition by inventory, facility_id, pollutant_code)
    qualify not coalesce(
            case
                -- A negative or repeated row that makes up half of a doubt about the total is its cause.
                when family = 'size'
                    then stake_lb_yr <= 2 * sum(stake_lb_yr) filter (where family = 'entry') over same_amount
                -- An amount in the wrong unit is the cause of an average above the highest hourly rate.
                when cause = 'peak'
                    then bool_or(check_name = 'unit_mixup' and reported_value > compared_value) over same_amount
            end,
            false
        )
)

select
    *,
    bit_or(check_bit) over same_doubt as check_bits,
    -- An outlier that has also changed belongs with the facility's other changes.
    if(theme is null, null, min(theme) over same_doubt) as shared_theme
from unexplained
window same_doubt as (partition by inventory, facility_id, pollutant_code, release_point_id, doubt)
qualify row_number() over (same_doubt order by priority desc, likelihood desc, check_name, field_name) = 1
