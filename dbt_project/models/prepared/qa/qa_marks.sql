-- Grouped, because DuckDB 2.0.1 ignores a query's LIMIT above a left join to a table with no matching rows.
select
    inventory,
    finding_id,
    {% for column in ['review_status', 'review_note'] %}
        arg_max_null({{ column }}, reviewed_at) as {{ column }},
    {% endfor %}
    max(reviewed_at) as reviewed_at
from {{ source('qa', 'reviews') }}
group by inventory, finding_id
