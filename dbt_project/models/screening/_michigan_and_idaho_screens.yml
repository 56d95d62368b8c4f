models:
  - name: michigan_allowable_rates
    description: One row per facility, pollutant and level, by Rule 227(1)(a) and Table 21.
    columns:
      - &level_type {name: level_type, description: "ITSL, IRSL or SRSL. Null where the pollutant has no level."}
      - &time {name: averaging_time, description: "The level's averaging time: annual, 24-hr, 8-hr or 1-hr."}
      - &level {name: level_ug_m3, description: "The screening level, µg/m³."}
      - &citation {name: citation, description: Where the level comes from.}
      - &ratio {name: ratio, description: The value over its level.}
      - &status {name: status, description: "pass, review, not_applicable, no_limit or no_data."}
      - &reason {name: reason, description: "Why it has that status, in plain words."}
      - &assumed {name: is_assumed, description: Whether a default stood in for missing or impossible data.}
      - &formula {name: formula, description: "How the comparison was worked out, with its numbers."}
      - {name: period_lb, description: "The facility's rate over the level's period, in period_unit."}
      - {name: allowable_period_lb, description: "Table 21's allowable rate over that period, in period_unit."}
      - {name: allowable_max_lb_hr, description: "Table 21's highest allowable hourly rate, lb/hr."}

  - name: michigan_air_matrix
    description: One row per facility, pollutant and level, by Rule 227(1)(b) and Table 22.
    columns:
      - *level_type
      - *time
      - *level
      - *citation
      - *ratio
      - *status
      - *reason
      - *assumed
      - *formula
      - {name: compared_lb_hr, description: "The rate over the averaging time, but at least 10% of the highest hourly one, lb/hr."}
      - {name: release_point_id, description: "The emitting stack with the lowest AIR, or a release that rules the matrix out."}
      - {name: stack_height_ft, description: "That stack's height Hs, ft."}
      - {name: influential_building_ft, description: "Its influential building's height Hb, ft. Null where unknown."}
      - {name: fence_distance_ft, description: "Its distance to the secured property line, ft."}
      - {name: height_ratio, description: Hs over Hb.}
      - {name: annual_air, description: "Its annual ambient impact ratio, (lb/hr)/(µg/m³)."}
      - {name: allowable_lb_hr, description: "The level times the AIR for its averaging time, lb/hr."}

  - name: michigan_predicted_impacts
    description: One row per facility, pollutant and level, by Rule 227(1)(c).
    columns:
      - *level_type
      - *time
      - *level
      - *citation
      - *ratio
      - *status
      - *reason
      - *assumed
      - *formula
      - &impact {name: impact_ug_m3, description: "The predicted ambient impact over the averaging time, µg/m³."}
      - &method {name: method, description: "The model behind the concentration: SCREEN3, a refined model or both."}

  - name: michigan_mercury_dioxins
    description: One row per facility that reports mercury or dioxins, with the additional items that Michigan asks for.
    columns:
      - {name: substance, description: mercury or dioxins.}
      - {name: reported_codes, description: The facility's pollutants that count towards it.}
      - {name: max_lb_hr, description: "The highest hourly rate as mercury or as TCDD, lb/hr."}
      - {name: emissions_lb_yr, description: "Emissions as mercury or as TCDD, lb/yr."}
      - {name: tcdd_equivalent_g_yr, description: "Dioxins and furans as 2,3,7,8-TCDD, g/yr."}
      - {name: averaging_time, description: 24-hr for mercury and annual for dioxins.}
      - *impact
      - {name: elemental_percent, description: "Mercury reported as elemental vapour, % of its mass."}
      - {name: divalent_vapor_percent, description: "Mercury reported as divalent vapour, % of its mass."}
      - {name: particle_bound_percent, description: "Mercury reported as bound to particles, % of its mass."}
      - {name: is_upper_bound, description: Whether unspeciated dioxins were counted as TCDD.}
      - {name: has_unreported_amount, description: Whether a part of the emissions has no amount and is left out.}
      - *assumed
      - *formula

  - name: michigan_results
    description: One row per comparison under Michigan's Rule 227.
    columns: &results
      - {name: rule, description: The state whose rule is applied.}
      - {name: step, description: The method or tier.}
      - {name: step_number, description: The step's place in the state's order.}
      - {name: measure, description: The level that is compared with.}
      - {name: value, description: "The facility's rate or concentration, in unit."}
      - {name: level, description: "The allowable rate or concentration, in unit."}
      - {name: unit, description: The unit of value and level.}
      - *ratio
      - *status
      - *reason
      - *assumed
      - *formula
      - *citation

  - name: michigan_outcomes
    description: One row per facility, with its outcome under Michigan's Rule 227.
    columns:
      - *status
      - &step {name: step, description: The step that decided.}
      - &worst_ratio {name: ratio, description: The highest ratio to a level among those that decided.}
      - &worst {name: pollutant_code, description: The pollutant behind the status.}
      - &count {name: review_count, description: The number of levels that no step clears.}
      - *reason
      - *assumed

  - name: idaho_pollutants
    description: One row per facility, pollutant and level, with Idaho's tiers side by side.
    columns:
      - {name: level_type, description: "AAL, AALC or detection limit. Null for asbestos."}
      - {name: averaging_time, description: "annual for an AALC, else 8-hr."}
      - *level
      - *citation
      - {name: emission_level_lb_hr, description: "The back-calculated emission level, lb/hr."}
      - {name: emission_status, description: The status against the emission level.}
      - {name: emission_reason, description: Why it has that status.}
      - {name: emission_formula, description: How the emission level was worked out.}
      - *method
      - {name: concentration_ug_m3, description: "The modelled concentration over the averaging time, µg/m³."}
      - {name: compared_ug_m3, description: "The same, or its average over 70 years where only a short life clears the source, µg/m³."}
      - {name: cancer_risk, description: The risk from 70 years at the modelled concentration.}
      - {name: modelled_status, description: The status of the modelled tier.}
      - &decision {name: permit_decision, description: "The band of Appendix 8: grant, short-term, hardship or BACT."}
      - {name: modelled_reason, description: Why the modelled tier has that status.}
      - {name: modelled_formula, description: How the concentration was worked out.}
      - {name: is_due, description: "Whether modelling is needed, or a refined result was given."}

  - name: idaho_results
    description: One row per comparison under Idaho's policy.
    columns: *results

  - name: idaho_outcomes
    description: One row per facility, with its outcome under Idaho's policy.
    columns:
      - *status
      - *step
      - *worst_ratio
      - *worst
      - *count
      - *reason
      - *assumed
      - *decision
