seeds:
  - name: iris_updates
    description: IRIS values that the state documents lack, or that are newer. They change weights and derived levels only.
    config:
      column_types: {pollutant_code: varchar, value: double, year: varchar}
  - name: maine_text_values
    description: The values behind the factors that Maine's paper gives in its text and not in Table 1.
    config:
      column_types: {pollutant_code: varchar, value: double}
  - name: element_symbols
    description: The symbols of "(as Pb)" in printed names, and the group that each stands for.
    config:
      column_types: {symbol: varchar, element_code: varchar}
  - name: toxicity_measures
    description: >
      Each usable pair of measure and unit, and how it converts. ppm has no multiplier because it needs a
      molecular weight. Values per fibre and acute values are absent, as they cannot weight an annual mass.
    config:
      column_types: {multiplier: double}
  - name: maine_cancer_factors
    description: The rows of Maine's Table 1 whose factor rests on cancer. The others rest on an RfC.
    config:
      column_types: {pollutant_code: varchar}
  - name: weak_pahs
    description: >
      Single PAHs with no potency of their own, which EPA's dose-response library gives a small share of
      benzo[a]pyrene's. Maine's factor for the whole mixture would put them above most of the known carcinogens in it.
    config:
      column_types: {pollutant_code: varchar}
