with tiers as (
    select
        *,
        unnest([
            {% for tier in [1, 2, 3] %}
                struct_pack(
                    tier := {{ tier }},
                    {% for effect in ['risk', 'hazard'] %}
                        {% for name, doubt in north_dakota_doubts(tier, effect).items() %}
                            {{ effect }}_{{ name }} := {{ doubt }},
                        {% endfor %}
                    {% endfor %}
                    max_1h_ug_m3 := tier{{ tier }}_1h_ug_m3,
                    max_8h_ug_m3 := tier{{ tier }}_8h_ug_m3,
                    mean_70yr_ug_m3 := tier{{ tier }}_70yr_ug_m3,
                    ratio_1h := tier{{ tier }}_1h_ratio,
                    ratio_8h := tier{{ tier }}_8h_ratio,
                    hazard_quotient := tier{{ tier }}_hazard,
                    micr := tier{{ tier }}_risk
                ),
            {% endfor %}
        ], recursive := true),
        count(refined_files) over (partition by inventory, facility_id) > 0 as is_facility_refined
    from {{ ref('north_dakota_parts') }}
)

select * from tiers
where tier < 3 or is_facility_refined
