models:
  - name: assumptions
    description: One row per assumption that `airtox config` can change, and one more per industry that has its own value.
    columns:
      - {name: default_value, description: The value that airtox ships with.}
      - {name: minimum, description: The lowest number allowed.}
      - {name: maximum, description: The highest number allowed.}
      - {name: choices, description: "The words allowed, for an assumption that is not a number."}
      - {name: is_per_industry, description: Whether an industry can have its own value.}
      - {name: meaning, description: What the assumption does.}
