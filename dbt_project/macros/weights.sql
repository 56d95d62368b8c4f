{# A possible (C) or unclassifiable (D) carcinogen counts a tenth as much, on both scales. #}
{% macro evidence_divisor(weight_of_evidence) -%}
    case when {{ weight_of_evidence }} in ('C', 'D') then {{ constant('maine', 'weak_evidence_divisor') }} else 1 end
{%- endmacro %}

{# Maine, Equation 4, which is printed upside down: a more toxic pollutant must weigh more. #}
{% macro maine_cancer_factor(unit_risk_per_ug_m3, weight_of_evidence) -%}
    {{ significant_figures(
        unit_risk_per_ug_m3 ~ ' * 1000 / ' ~ constant('maine', 'cancer_unit_risk_per_mg_m3')
        ~ ' / ' ~ evidence_divisor(weight_of_evidence), 2
    ) }}
{%- endmacro %}

{# Maine, Equations 4 and 5. #}
{% macro maine_noncancer_factor(rfc_mg_m3) -%}
    {{ significant_figures(
        constant('maine', 'noncancer_rfc_mg_m3') ~ ' / ' ~ rfc_mg_m3
        ~ ' / ' ~ constant('maine', 'noncancer_adjustment'), 2
    ) }}
{%- endmacro %}

{% macro rsei_cancer_weight(unit_risk_per_ug_m3, weight_of_evidence) -%}
    {{ significant_figures(
        unit_risk_per_ug_m3 ~ ' * 1000 / ' ~ constant('maine', 'rsei_unit_risk_per_mg_m3')
        ~ ' / ' ~ evidence_divisor(weight_of_evidence), 2
    ) }}
{%- endmacro %}

{% macro rsei_noncancer_weight(rfc_mg_m3) -%}
    {{ significant_figures(constant('maine', 'rsei_rfc_mg_m3') ~ ' / ' ~ rfc_mg_m3, 2) }}
{%- endmacro %}

{# A to E from a printed class: "B2", "A1", or Georgia's "A<-B2", whose AAC follows from B2. #}
{% macro evidence_class(printed) -%}
    nullif(regexp_extract(upper(trim({{ printed }})), '^(?:.*<-)?([A-E])([^A-Z]|$)', 1), '')
{%- endmacro %}
