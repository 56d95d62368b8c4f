models:
  - name: georgia_levels
    description: One row per value of the setting `limits` and pollutant that a row of Georgia's Appendix A governs.
    columns:
      - {name: limits, description: published or derived.}
      - {name: listed_code, description: "The listed substance whose limits govern the pollutant: itself or its group."}
      - {name: listed_name, description: The name of that substance.}
      - {name: mass_fraction, description: Turns the pollutant's mass into the listed substance's.}
      - {name: mer_lb_yr, description: "Minimum emission rate, lb/yr."}
      - {name: mer_citation, description: Where the MER comes from.}
      - {name: aac_annual_ug_m3, description: "Annual acceptable ambient concentration (AAC), µg/m³."}
      - {name: aac_24h_ug_m3, description: "24-hour AAC, µg/m³."}
      - {name: aac_15min_ug_m3, description: "15-minute AAC, µg/m³."}
      - {name: aac_8h_ug_m3, description: "8-hour AAC for a business, µg/m³."}
      - {name: citation_annual, description: Where the annual AAC comes from.}
      - {name: citation_24h, description: Where the 24-hour AAC comes from.}
      - {name: citation_15min, description: Where the 15-minute AAC comes from.}
      - {name: citation_8h, description: Where the 8-hour AAC comes from.}
      - {name: is_24h_from_twa, description: Whether the 24-hour AAC comes from an occupational time-weighted average.}

  - name: georgia_doubtful_points
    description: One row per release point that is not known to be wholly a point source, which is all that the MER clears.
    columns:
      - {name: fugitive_share, description: Share of its emissions that does not leave by a point source.}
      - {name: is_type_assumed, description: "Whether nothing shows its type, so that it is taken as a stack."}

  - name: georgia_mer
    description: One row per facility and toxic pollutant, against Georgia's minimum emission rate (MER).
    columns:
      - {name: listed_lb_yr, description: "The facility's total of all pollutants under this listed limit, as the listed substance, lb/yr."}
      - {name: fugitive_lb_yr, description: "The part of that total that is not from point sources, lb/yr."}
      - {name: mer_ratio, description: listed_lb_yr over the MER.}
      - {name: status, description: "pass, review, not_applicable, no_limit or no_data."}
      - {name: reason, description: "Why it has that status, in plain words."}
      - {name: is_assumed, description: Whether a default stood in for missing or impossible data.}
      - {name: citation, description: Where the level comes from.}

  - name: pollutant_organs
    description: One row per pollutant and organ that it, or else its nearest group, harms by the list of target organs in force.
    columns:
      - {name: organ, description: The organ system.}

  - name: georgia_release_points
    description: One row per release point as Georgia's rule takes it, with one more for the doors of a powered kiln.
    columns:
      - {name: is_door, description: Whether the row is a lumber kiln's doors.}
      - {name: share, description: Share of the release point's emissions that leaves this way.}
      - {name: takes_downwash, description: Whether the setting georgia_downwash is on.}

  - name: georgia_sources
    description: The rows of georgia_release_points as SCREEN3's inputs.
    columns:
      - {name: building_distance_m, description: "Distance from the stack to its building, m."}
      - {name: is_complex_terrain, description: Whether the ground rises above the release.}
      - {name: is_building_assumed, description: "Whether downwash is on and the building, or one of its sides, was not reported."}

  - name: georgia_refined
    description: One row per facility and listed pollutant with refined results, in µg/m³ of the listed substance.

  - name: georgia_concentrations
    description: One row per facility and listed substance, with its mass and its concentrations from SCREEN3 and refined models.

  - name: georgia_comparisons
    description: One row per facility and listed substance, with the value, level, ratio and severity of each comparison.

  - name: georgia_aac
    description: >
      One row per facility, listed substance that the MER does not clear, and acceptable ambient concentration (AAC)
      that it is compared with.
    columns:
      - {name: pollutant_code, description: "The pollutant, or the listed substance where several share its limit. Null for a facility-wide sum."}
      - {name: step, description: The step of the state's method.}
      - {name: step_number, description: "The step's place in the state's method, from 1."}
      - {name: measure, description: What is compared.}
      - {name: value, description: "The facility's value, in `unit`."}
      - {name: level, description: "The level that it is compared with, in `unit`."}
      - {name: unit, description: The unit of value and level. Null for a pure number.}
      - {name: ratio, description: Value over level.}
      - &status {name: status, description: "pass, review, not_applicable, no_limit or no_data."}
      - &reason {name: reason, description: "Why it has that status, in plain words."}
      - &is_assumed {name: is_assumed, description: Whether a default stood in for missing or impossible data.}
      - &formula {name: formula, description: "How the value was worked out, with its numbers."}
      - {name: citation, description: Where the level comes from.}

  - name: georgia_additive
    description: One row per facility, period and organ that two or more listed substances share, with the sum of concentration over AAC.
    columns:
      - {name: period, description: long-term or 15-minute.}
      - {name: organ, description: "The organ system, or 'any organ' or 'organ unknown'."}
      - {name: pollutant_count, description: Number of listed substances in the sum.}
      - {name: additive_sum, description: Sum of each highest concentration over its AAC.}
      - *status
      - *reason
      - *is_assumed
      - *formula

  - name: georgia_cumulative_risk
    description: One row per facility with toxic pollutants, with the screening risk that Georgia asks for after an additive sum over 1.
    columns:
      - {name: cancer_risk, description: Sum of annual concentration times unit risk.}
      - {name: hazard_index, description: Sum of annual concentration over reference concentration.}
      - {name: unscored_count, description: Number of pollutants with neither value.}
      - {name: is_incomplete, description: Whether an amount is unreported or a release is not modelled.}
      - *is_assumed

  - name: georgia_stacks
    description: One row per stack, with the parameter M by which Georgia merges stacks.
    columns:
      - {name: m_parameter, description: "Height × π/4 × velocity² × diameter² × temperature, in m, m/s and K, for 1 g/s."}
      - {name: is_representative, description: Whether it has its facility's lowest M.}

  - name: georgia_similar_stacks
    description: One row per pair of a facility's stacks that Georgia counts as similar.
    columns:
      - {name: similar_point_id, description: The other stack of the pair.}
      - {name: distance_m, description: "Distance between the two, m."}
      - {name: m_at_rate, description: "The first stack's M at its own total rate in g/s."}
      - {name: similar_m_at_rate, description: The same for the other stack.}
      - {name: representative_point_id, description: The one with the lower M.}

  - name: georgia_results
    description: One row per comparison under Georgia's guideline.
    columns:
      - {name: pollutant_code, description: "The pollutant, or the listed substance where several share its limit. Null for a facility-wide sum."}
      - {name: rule, description: "georgia, north-dakota, michigan or idaho."}

  - name: georgia_outcomes
    description: One row per facility, with how far it gets under Georgia's guideline.
    columns:
      - *status
      - {name: step, description: The step that decided.}
      - {name: ratio, description: The highest ratio of value to level at that step.}
      - {name: pollutant_code, description: The pollutant behind that ratio.}
      - {name: review_count, description: Number of listed substances that end in review.}
      - *reason
      - *is_assumed
