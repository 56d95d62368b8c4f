{{ config(materialized='view') }}

-- Total chromium has no value of its own. Its row shows the split that applies outside any listed industry.
with total_chromium as (
    select
        {{ total_chromium() }} as pollutant_code,
        {% for column in ['toxicity_factor', 'rsei_weight'] %}
            sum({{ column }} * if(pollutant_code = {{ hexavalent_chromium() }}, fraction, 1 - fraction))
                as {{ column }},
        {% endfor %}
        arg_max(governing_effect, toxicity_factor) as governing_effect,
        false as is_upper_bound
    from {{ ref('substance_weights') }}
    cross join (select {{ setting('hexavalent_chromium_fraction') }} as fraction)
    where pollutant_code in ({{ hexavalent_chromium() }}, {{ trivalent_chromium() }})
),

weights as (
    select * from {{ ref('substance_weights') }} where pollutant_code != {{ total_chromium() }}
    union all by name
    select * from total_chromium
)

select
    pollutants.pollutant_code,
    pollutants.pollutant_name,
    pollutants.is_hap,
    weights.* exclude (pollutant_code)
from {{ ref('pollutants') }} as pollutants
left join weights on pollutants.pollutant_code = weights.pollutant_code
where pollutants.pollutant_class = 'toxic'
