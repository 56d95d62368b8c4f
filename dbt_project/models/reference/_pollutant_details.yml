models:
  - name: pollutant_details
    description: One row per number that airtox holds for a pollutant, with its formula and source. `airtox pollutant` prints it.
    columns:
      - {name: line, description: The row's place among the pollutant's.}
      - {name: topic, description: "Weight, Listed value, or the state whose level it is."}
      - {name: quantity, description: What the number is.}
      - {name: value, description: "The number, in `unit`."}
      - {name: formula, description: "How the number was worked out, or how it applies."}
      - {name: citation, description: "Where the number, or the value behind it, stands."}
