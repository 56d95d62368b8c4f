-- A group is not a member of its twin: POM beside total PAHs names no member.
select listed.group_code, bases.pollutant_code, false as is_group
from {{ ref('qa_groups') }} as listed
inner join {{ ref('pollutant_bases') }} as bases on listed.members_of = bases.basis_code
where
    bases.pollutant_code not in (select group_code from {{ ref('qa_groups') }})
    and bases.pollutant_code is distinct from listed.except_code
    and not (listed.group_code = {{ unspeciated_dioxins() }} and {{ is_pcb('bases.pollutant_code') }})
union
select group_code, group_code as pollutant_code, true as is_group
from {{ ref('qa_groups') }}
