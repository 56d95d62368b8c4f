seeds:
  - name: north_dakota_exemptions
    description: >
      The substances that North Dakota's analysis of non-carcinogenic effects exempts. Of the simple asphyxiants
      the policy names only helium; the others are ours.
    config:
      column_types: {pollutant_code: varchar}
    columns:
      - {name: exemption, description: Why the pollutant is exempt from the guideline concentrations.}
