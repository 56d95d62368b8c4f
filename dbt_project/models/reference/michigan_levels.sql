with published as (
    select * from {{ ref('michigan_published_levels') }}
),

paired as (
    select
        pollutant_code,
        level_type,
        averaging_time,
        published,
        derived,
        -- What the state has assessed takes the state's levels alone. The rest may be proposed (columns C to G).
        pollutant_code not in (select listed.pollutant_code from published as listed) as is_unlisted
    from published
    full join {{ ref('michigan_derived_levels') }} as derived using (pollutant_code, level_type, averaging_time)
)

select
    paired.pollutant_code,
    pollutants.pollutant_name,
    paired.level_type,
    paired.averaging_time,
    {% for column in ['level_ug_m3', 'is_proposed', 'listed_code', 'mass_fraction', 'basis', 'citation'] %}
        if(paired.is_unlisted, paired.derived.{{ column }}, paired.published.{{ column }}) as {{ column }},
    {% endfor %}
    paired.published.footnotes,
    if(paired.published.is_proposed, null, paired.published.level_ug_m3) as published_level_ug_m3,
    paired.derived.level_ug_m3 as derived_level_ug_m3,
    paired.derived.basis as derived_basis,
    paired.derived.citation as derived_citation
from paired
inner join {{ ref('pollutants') }} as pollutants on paired.pollutant_code = pollutants.pollutant_code
where pollutants.pollutant_class = 'toxic'
order by pollutants.pollutant_name, paired.level_type, paired.averaging_time
