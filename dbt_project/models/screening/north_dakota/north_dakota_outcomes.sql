-- Each effect stops at the first tier that clears it, else at the last tier that could be worked out.
with deciding as (
    select * from {{ ref('north_dakota_totals') }}
    window effect as (partition by inventory, facility_id, measure order by if(needs_no_next_tier, tier, 9 - tier))
    qualify row_number() over effect = 1
)

select
    inventory,
    facility_id,
    arg_max(status, {{ north_dakota_gravity() }}) as status,
    'Tier ' || if(bool_and(status in ('pass', 'no_limit')), max(tier), arg_max(tier, {{ north_dakota_gravity() }}))
        as step,
    arg_max_null(ratio, {{ north_dakota_gravity() }}) as ratio,
    arg_max_null(top_pollutant_code, {{ north_dakota_gravity() }}) as pollutant_code,
    count(*) filter (where status = 'review') as review_count,
    concat_ws(
        '. ',
        if(
            bool_and(status = 'no_limit'),
            'North Dakota exempts, or lists no level for, all that the facility reports',
            arg_max(reason, {{ north_dakota_gravity() }})
        ),
        if(
            max(unlisted_count) > 0 and not bool_and(status = 'no_limit'),
            'Pollutants left out for lack of a level: ' || max(unlisted_count),
            null
        )
    ) as reason,
    bool_or(is_assumed) as is_assumed
from deciding
group by inventory, facility_id
