models:
  - name: results
    description: One row per comparison of a facility's value with a level, under all four states' rules.

  - name: summary
    description: One row per facility, with its outcome under each state's rule.
    columns:
      - {name: release_point_count, description: Number of release points.}
      - {name: assumed_stack_count, description: "Number of those whose type, size, velocity or temperature is assumed."}
      - {name: georgia_status, description: "Georgia: pass, review, not_applicable, no_limit or no_data."}
      - {name: georgia_step, description: "Georgia: the step that decided."}
      - {name: georgia_ratio, description: "Georgia: the highest ratio of value to level at that step."}
      - {name: georgia_pollutant, description: "Georgia: the name of the pollutant behind that ratio."}
      - {name: georgia_reason, description: "Georgia: why, in plain words."}
      - {name: georgia_is_assumed, description: "Georgia: whether a default stood in for missing or impossible data."}
      - {name: north_dakota_status, description: "North Dakota: pass, review, not_applicable, no_limit or no_data."}
      - {name: north_dakota_step, description: "North Dakota: the step that decided."}
      - {name: north_dakota_ratio, description: "North Dakota: the highest ratio of value to level at that step."}
      - {name: north_dakota_pollutant, description: "North Dakota: the name of the pollutant behind that ratio."}
      - {name: north_dakota_reason, description: "North Dakota: why, in plain words."}
      - {name: north_dakota_is_assumed, description: "North Dakota: whether a default stood in for missing or impossible data."}
      - {name: michigan_status, description: "Michigan: pass, review, not_applicable, no_limit or no_data."}
      - {name: michigan_step, description: "Michigan: the step that decided."}
      - {name: michigan_ratio, description: "Michigan: the highest ratio of value to level at that step."}
      - {name: michigan_pollutant, description: "Michigan: the name of the pollutant behind that ratio."}
      - {name: michigan_reason, description: "Michigan: why, in plain words."}
      - {name: michigan_is_assumed, description: "Michigan: whether a default stood in for missing or impossible data."}
      - {name: idaho_status, description: "Idaho: pass, review, not_applicable, no_limit or no_data."}
      - {name: idaho_step, description: "Idaho: the step that decided."}
      - {name: idaho_ratio, description: "Idaho: the highest ratio of value to level at that step."}
      - {name: idaho_pollutant, description: "Idaho: the name of the pollutant behind that ratio."}
      - {name: idaho_reason, description: "Idaho: why, in plain words."}
      - {name: idaho_is_assumed, description: "Idaho: whether a default stood in for missing or impossible data."}
