{% set mended_columns = ['cas', 'substance', 'short_term_aac', 'short_term_source'] %}

with printed as (
    {{ rows_in_force('georgia_appendix_a') }}
),

mended as (
    select
        printed.* exclude ({{ mended_columns | join(', ') }}),
        {% for column in mended_columns %}
            nullif(coalesce(errata.{{ column }}, printed.{{ column }}), 'none') as {{ column }},
        {% endfor %}
        concat_ws(' | ', printed.cas, printed.substance, printed.short_term_aac) as printed_cells,
        errata.evidence as erratum
    from printed
    left join {{ ref('georgia_errata') }} as errata
        on
            {{ dashed_cas('printed.cas') }} is not distinct from {{ dashed_cas('errata.printed_cas') }}
            and {{ name_key('printed.substance') }} is not distinct from {{ name_key('errata.printed_substance') }}
            and {{ printed_number('printed.mer') }} = errata.printed_mer
            and {{ printed_number('printed.short_term_aac') }} is not distinct from errata.printed_short_term_aac
),

typed as (
    select
        {{ dashed_cas('cas') }} as cas,
        substance,
        weight_of_evidence,
        case
            when long_term_period ilike 'annual%' then 'annual'
            when long_term_period like '24%' then '24-hr'
        end as long_term_period,
        {{ printed_number('long_term_aac') }} as long_term_aac_ug_m3,
        long_term_source,
        {{ printed_number('short_term_aac') }} as short_term_aac_ug_m3,
        short_term_source,
        {{ printed_number('mer') }} as mer_lb_yr,
        printed_cells,
        erratum,
        source,
        edition,
        preference,
        position,
        {{ citation() }} as citation
    from mended
)

{{ with_pollutant_code('typed', "'georgia'", 'printed.substance', code='printed.cas') }}
