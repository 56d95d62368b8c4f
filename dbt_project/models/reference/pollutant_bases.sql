with recursive bases as (
    select
        pollutant_code,
        pollutant_code as basis_code,
        1::double as basis_fraction,
        0 as steps
    from {{ ref('pollutants') }}
    union all
    select
        bases.pollutant_code,
        members.group_code as basis_code,
        bases.basis_fraction * members.group_fraction as basis_fraction,
        bases.steps + 1 as steps
    from bases
    inner join {{ ref('pollutants') }} as members on bases.basis_code = members.pollutant_code
    where members.group_code is not null and bases.steps < 5
)

select * from bases
