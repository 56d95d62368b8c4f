{# Names match on their letters and digits alone. #}
{% macro name_key(name) -%}
    regexp_replace(lower({{ name }}), '[^a-z0-9]', '', 'g')
{%- endmacro %}

{% macro dashed_cas(text) -%}
    regexp_replace(trim({{ text }}), '^0*(\d{2,7})-?(\d\d)-?(\d)$', '\1-\2-\3')
{%- endmacro %}

{# The check digit is the sum of the other digits, each times its place from the right, modulo 10. #}
{% macro is_valid_cas(dashed) -%}
    coalesce(
        regexp_matches({{ dashed }}, '^\d{2,7}-\d\d-\d$')
        and list_sum(list_transform(
            range(1, 10),
            lambda place: place * try_cast(substr(reverse(replace({{ dashed }}, '-', '')), place + 1, 1) as integer)
        )) % 10 = try_cast(right({{ dashed }}, 1) as integer),
        false
    )
{%- endmacro %}

{#
  Each row of `rows` with its pollutant_code. A row that document_names gives several codes appears once for
  each, and one that matches nothing keeps a null. The name decides only when the code is no CAS number.
#}
{% macro with_pollutant_code(rows, source, name, code='null::varchar', heading='null::varchar') -%}
    select
        printed.*,
        coalesce(
            named.pollutant_code,
            by_code.pollutant_code,
            case when {{ is_valid_cas(code) }} then {{ code }} end,
            by_name.pollutant_code
        ) as pollutant_code
    from {{ rows }} as printed
    left join (
        select distinct
            source as named_source,
            coalesce({{ name_key('heading') }}, '') as heading_key,
            {{ name_key('printed_name') }} as printed_key,
            pollutant_code
        from {{ ref('document_names') }}
    ) as named
        on
            named.named_source = {{ source }}
            and named.heading_key = coalesce({{ name_key(heading) }}, '')
            and named.printed_key = {{ name_key(name) }}
    left join {{ ref('pollutant_keys') }} as by_code
        on by_code.key_type = 'code' and by_code.match_key = upper({{ code }})
    left join {{ ref('pollutant_keys') }} as by_name
        on by_name.key_type = 'name' and by_name.match_key = {{ name_key(name) }}
{%- endmacro %}

{# The share of a compound's mass that a printed row applies to: its metal's for "(as Pb)", else all. #}
{% macro listed_fraction(pollutant_code, printed_name) -%}
    coalesce((
        select compounds.group_fraction
        from {{ ref('pollutant_registry') }} as compounds
        inner join {{ ref('element_symbols') }} as elements on compounds.group_code = elements.element_code
        where
            compounds.pollutant_code = {{ pollutant_code }}
            and elements.symbol = regexp_extract({{ printed_name }}, '\bas ([A-Z][A-Za-z]?)\b', 1)
    ), 1)
{%- endmacro %}

{#
  For every pollutant, the row of `listed` (one per pollutant_code, with listed_fraction) that governs it:
  its own, else its nearest group's. mass_fraction turns the pollutant's mass into the listed substance's.
#}
{% macro nearest_listed(listed) -%}
    select
        bases.pollutant_code,
        bases.basis_code as listed_code,
        bases.basis_fraction * listed_rows.listed_fraction as mass_fraction
    from {{ ref('pollutant_bases') }} as bases
    inner join {{ listed }} as listed_rows on bases.basis_code = listed_rows.pollutant_code
    qualify row_number() over (partition by bases.pollutant_code order by bases.steps) = 1
{%- endmacro %}

{# The rows of a raw table that are in force, with their edition and order of preference. #}
{% macro rows_in_force(table) -%}
    select
        raw_rows.*,
        in_force.source,
        in_force.preference,
        revisions.edition
    from {{ source('raw', table) }} as raw_rows
    inner join {{ source('raw', 'revisions_in_force') }} as in_force using (revision_id)
    inner join {{ source('raw', 'revisions') }} as revisions using (revision_id)
{%- endmacro %}

{# Where a row stands, for a person to look up: "georgia-2017.pdf, page 24, row 289". #}
{% macro citation() -%}
    concat_ws(', ', document, 'page ' || page, 'row ' || position)
{%- endmacro %}

{% macro total_chromium() %}'7440-47-3'{% endmacro %}
{% macro hexavalent_chromium() %}'18540-29-9'{% endmacro %}
{% macro trivalent_chromium() %}'16065-83-1'{% endmacro %}
{% macro benzo_a_pyrene() %}'50-32-8'{% endmacro %}
{% macro asbestos() %}'1332-21-4'{% endmacro %}
{% macro unspeciated_dioxins() %}'dioxins-unspeciated'{% endmacro %}
{% macro nickel() %}'7440-02-0'{% endmacro %}
{% macro tcdd() %}'1746-01-6'{% endmacro %}
{% macro voc() %}'voc'{% endmacro %}

{# A state's table as printed: a row that covers several pollutants stands once, and lists them. #}
{% macro one_row_per_listing(rows_by_pollutant, first_code='null') -%}
    select
        *,
        list(pollutant_code) over (
            partition by position order by pollutant_code rows between unbounded preceding and unbounded following
        ) as covered_codes
    from {{ rows_by_pollutant }}
    qualify row_number() over (
        partition by position
        -- A compound goes before the group that its row also serves.
        order by
            pollutant_code = {{ first_code }} desc,
            (select max(steps) from {{ ref('pollutant_bases') }} as bases
             where bases.pollutant_code = {{ rows_by_pollutant }}.pollutant_code) desc,
            pollutant_code
    ) = 1
    order by position
{%- endmacro %}
