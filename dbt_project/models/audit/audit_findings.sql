{{ config(alias='findings') }}

with found as (
    select
        source, 'erratum' as check_name, pollutant_code, substance, citation,
        concat('Printed: ', printed_cells, '. Read as: ', mended_cells, '. ', evidence) as message
    from {{ ref('errata') }}
    {% for doubts in ['identity_doubts', 'level_doubts', 'derivation_doubts', 'table_doubts'] %}
        union all by name
        select * from {{ ref(doubts) }}
    {% endfor %}
)

select source, check_name, pollutant_code, substance, published, expected, unit, message, citation
from found
order by source, check_name, citation, substance
