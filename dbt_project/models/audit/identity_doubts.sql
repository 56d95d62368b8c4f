with printed as (
    select * from {{ ref('audited_names') }}
),

-- The whole name, the name before a remark that holds no locant, and a synonym.
spellings as (
    select
        *,
        unnest([
            substance,
            regexp_extract(substance, '^(.+?)(; | \([a-zA-Z]{5}[^-]| \(syn)', 1),
            regexp_extract(substance, 'syn: (.+)\)$', 1)
        ]) as spelling
    from printed
    where {{ is_valid_cas('cas') }}
),

-- A group and its member, such as nickel and its oxide, often share a row.
named as (
    select
        spellings.source,
        spellings.cas,
        spellings.substance,
        spellings.pollutant_code,
        spellings.citation,
        by_number.pollutant_code as number_code,
        coalesce(min(by_name.pollutant_code), spellings.pollutant_code) as name_code
    from spellings
    left join {{ ref('pollutant_keys') }} as by_number
        on by_number.key_type = 'code' and spellings.cas = by_number.match_key
    left join {{ ref('pollutant_keys') }} as by_name
        on by_name.key_type = 'name' and by_name.match_key = {{ name_key('spellings.spelling') }}
    group by
        spellings.source, spellings.cas, spellings.substance, spellings.pollutant_code, spellings.citation,
        by_number.pollutant_code
    having not coalesce(bool_or(by_name.pollutant_code = coalesce(by_number.pollutant_code, spellings.cas)), false)
),

kin as (
    select one.pollutant_code as number_code, other.pollutant_code as name_code
    from {{ ref('pollutant_bases') }} as one
    inner join {{ ref('pollutant_bases') }} as other on one.basis_code = other.basis_code
    where least(one.steps, other.steps) = 0
    union all
    select {{ total_chromium() }} as number_code, pollutant_code as name_code
    from {{ ref('pollutant_bases') }}
    where basis_code in ({{ hexavalent_chromium() }}, {{ trivalent_chromium() }})
)

select
    source, 'failed_check_digit' as check_name, pollutant_code, substance, citation,
    cas || ' fails its check digit. '
    || coalesce('The row was read as ' || pollutant_code || '.', 'The row reaches no pollutant.') as message
from printed
where regexp_matches(cas, '^\d+-\d\d-\d$') and not {{ is_valid_cas('cas') }}
union all by name
select
    named.source, 'cas_of_another_name' as check_name, named.pollutant_code, named.substance, named.citation,
    concat(
        named.cas, ' is ', coalesce(owners.pollutant_name, 'not in the registry'), ', and the name is that of ',
        named.name_code, '. The row was read as ', named.pollutant_code, '.'
    ) as message
from named
left join {{ ref('pollutant_registry') }} as owners on named.number_code = owners.pollutant_code
anti join kin on coalesce(named.number_code, named.cas) = kin.number_code and named.name_code = kin.name_code
where coalesce(named.number_code, named.cas) != named.name_code
union all by name
select
    source, 'repeated_cas' as check_name, min(pollutant_code) as pollutant_code,
    string_agg(substance, '; ' order by position) as substance, arg_min(citation, position) as citation,
    cas || ' stands on ' || count(*) || ' rows.' as message
from printed
where position is not null and cas is not null
group by source, cas
having count(*) > 1
union all by name
select
    source, 'unmatched_row' as check_name, substance, citation,
    'Matches no pollutant, so its values are not used.' as message
from printed
where pollutant_code is null
