models:
  - name: north_dakota_levels
    description: One row per choice of limits and pollutant, with the strictest rows of Appendices A and B that govern it.
    columns:
      - {name: gc_1h_mg_m3, description: "The 1-hour guideline concentration in force, mg/m³."}
      - {name: gc_8h_mg_m3, description: "The 8-hour guideline concentration in force, mg/m³."}
      - {name: unit_risk_per_ug_m3, description: "The unit risk in force, per µg/m³."}

  - name: north_dakota_stacks
    description: One row per release point, with its GEP height and its concentration for 1 g/s at North Dakota's Tiers 1 and 2.
    columns:
      - {name: stack_height_m, description: "Height of the stack, reported or assumed, m."}
      - {name: fence_distance_m, description: "Distance to the property line, reported or assumed, m."}
      - {name: gep_height_m, description: "Good engineering practice height by Equation 5, m. 0 without a nearby building; null if that is unknown."}
      - {name: tier1_table, description: "The look-up table: 1 for a stack of GEP height, else 2."}
      - {name: tier1_row_m, description: "The stack height of the table's row, m."}
      - {name: tier1_column_m, description: "The distance of the table's column, m."}
      - {name: tier1_mg_m3_per_g_s, description: "The row's largest value from that column on, mg/m³ per g/s."}
      - {name: tier1_obstacle, description: A number for tier1_ruled_out_because.}
      - {name: tier1_ruled_out_because, description: Why Tier 1 does not apply to this release point.}
      - {name: tier1_is_assumed, description: "Whether a default stood in for the height, the fence or the building."}
      - {name: tier2_mg_m3_per_g_s, description: "SCREEN3's highest 1-hour concentration off the property, on rural land, mg/m³ per g/s."}
      - {name: tier2_obstacle, description: A number for tier2_ruled_out_because.}
      - {name: tier2_ruled_out_because, description: Why Tier 2 cannot clear this release point.}
      - {name: tier2_is_assumed, description: "Whether a default stood in for a stack parameter, the fence or the building."}

  - name: north_dakota_parts
    description: One row per facility and toxic pollutant, with its concentrations and ratios at all three tiers side by side.
    columns:
      - {name: hourly_g_s, description: "The facility's hourly rate, g/s."}
      - {name: annual_g_s, description: "The facility's annual average rate, g/s."}

  - name: north_dakota_part_tiers
    description: north_dakota_parts with one row per tier. Tier 3 has rows only at a facility with refined results.
    columns:
      - &tier {name: tier, description: "North Dakota's tier: 1 for the look-up tables, 2 for SCREEN3, 3 for refined results."}

  - name: north_dakota_totals
    description: One row per facility, tier and effect, with the total and its status.
    columns:
      - *tier
      - {name: status, description: "pass, review, not_applicable, no_limit or no_data."}
      - {name: reason, description: "Why, in plain words."}
      - {name: is_assumed, description: Whether a default stood in for missing data.}
      - {name: ratio, description: The value over its level.}

  - name: north_dakota_tier1
    description: One row per facility, with its total cancer risk and hazard index by North Dakota's look-up tables.
    columns: &totals
      - {name: micr, description: "Maximum individual carcinogenic risk, a probability, summed over pollutants. Null where the tier cannot take a source."}
      - {name: hazard_index, description: "Equation 4: concentration over guideline, summed over pollutants. Null where the tier cannot take a source."}
      - {name: micr_pollutant_code, description: The pollutant with the largest part in the risk.}
      - {name: hazard_pollutant_code, description: The pollutant with the largest part in the hazard index.}

  - name: north_dakota_tier2
    description: One row per facility, with its total cancer risk and hazard index by SCREEN3.
    columns: *totals

  - name: north_dakota_tier3
    description: One row per facility with refined results, with its totals. A pollutant without them keeps its Tier 2 part.
    columns: *totals

  - name: north_dakota_pollutants
    description: One row per facility, toxic pollutant and tier, with the pollutant's part in North Dakota's two totals.
    columns:
      - {name: max_1h_ug_m3, description: "Highest 1-hour concentration, summed over release points, µg/m³."}
      - {name: max_8h_ug_m3, description: "Highest 8-hour concentration, µg/m³."}
      - {name: mean_70yr_ug_m3, description: "70-year average concentration, from the annual rate, µg/m³."}
      - {name: ratio_1h, description: The 1-hour concentration over its guideline.}
      - {name: ratio_8h, description: The 8-hour concentration over its guideline.}
      - {name: hazard_quotient, description: The higher of the two ratios.}
      - {name: micr, description: "The pollutant's maximum individual carcinogenic risk, a probability."}
      - {name: hazard_share, description: "The pollutant's share of the hazard index, 0 to 1."}
      - {name: micr_share, description: "The pollutant's share of the total risk, 0 to 1."}

  - name: north_dakota_results
    description: One row per comparison under North Dakota's policy, in the columns of screening.results.
    columns:
      - {name: rule, description: "The state: north-dakota."}
      - &step {name: step, description: "Tier 1, Tier 2 or Tier 3."}
      - {name: step_number, description: "The tier's number."}
      - {name: level, description: "What the value is compared with, in the same unit."}

  - name: north_dakota_outcomes
    description: One row per facility, with how far it gets under North Dakota's policy.
    columns:
      - *step
      - {name: review_count, description: "How many of the two totals, cancer risk and hazard index, need review."}
