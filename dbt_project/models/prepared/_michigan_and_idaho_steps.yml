models:
  - name: michigan_levels_in_force
    description: Michigan's levels under the settings `limits` and `michigan_risk_level`.

  - name: michigan_stacks
    description: One row per release point, with its annual AIR from Table 22 or what rules the matrix out.

  - name: michigan_totals
    description: One row per facility and Michigan level, with the rates and concentrations added up.
    columns: &totals
      - {name: pollutant_code, description: "The pollutant, or its group where several under one level are added up."}
      - {name: reported_codes, description: The facility's pollutants that count towards the level.}
      - {name: max_lb_hr, description: "The facility's highest hourly rate of the listed substance, lb/hr."}
      - {name: emissions_lb_yr, description: "The facility's emissions of the listed substance, lb/yr."}
      - {name: modelled_lb_hr, description: "The rate that SCREEN3 takes for the averaging time, lb/hr."}
      - {name: has_unreported_amount, description: Whether a part of the emissions has no amount and is left out.}
      - {name: is_rate_assumed, description: Whether default hours or the chromium split stand behind the rate.}
      - {name: is_model_assumed, description: Whether a default stands behind the modelled concentration.}

  - name: michigan_comparisons
    description: One row per facility and Michigan level, with the numbers and status of all three methods.

  - name: michigan_named_comparisons
    description: The same rows with names, citations and the governing stack.

  - name: idaho_totals
    description: One row per facility and Idaho level, with the rates and concentrations added up.
    columns: *totals

  - name: idaho_comparisons
    description: One row per facility and Idaho level, with the numbers and status of each tier.
