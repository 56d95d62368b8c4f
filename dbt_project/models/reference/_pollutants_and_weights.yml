models:
  - name: pollutants
    description: "One row per known pollutant: the registry, and any other substance that a list in force names."
    columns:
      - name: pollutant_code
        description: "Dashed CAS number, or a group's key."
        data_tests: [unique]

  - name: pollutant_bases
    description: One row per pollutant and each substance whose values it may take, itself first.
    columns:
      - {name: basis_code, description: The pollutant itself or a group that it belongs to.}
      - {name: basis_fraction, description: "Mass of the basis per mass of the pollutant: a metal's share, or a TEF."}
      - {name: steps, description: "0 for the pollutant itself, 1 for its group, and so on."}

  - name: toxicity_values
    description: One row per usable toxicity value of every list in force, in common units.
    columns:
      - {name: quantity, description: "unit_risk, rfc, twa, stel, ceiling, rfd or slope."}
      - {name: value, description: "The value, in `unit`."}
      - {name: unit, description: The unit of `value`.}
      - {name: measure, description: "The kind of value as listed, such as IUR, RfC, REL, MRL or TWA."}
      - {name: issuer, description: The body that set the value.}
      - {name: evidence_class, description: "Cancer evidence class, A to E: the list's own, else another list's A or B, or its C for the same value."}
      - {name: strictest_class, description: The strictest evidence class that any list in force gives the pollutant.}
      - {name: listed_fraction, description: "The share of the substance's mass that the value applies to: under 1 for a value given as the metal."}
      - {name: listed_name, description: The substance as the list names it.}
      - {name: note, description: What else is known about the value.}
      - {name: choice, description: 1 for the value that is used for this pollutant and quantity.}

  - name: effect_values
    description: One row per pollutant and effect, with the value that Maine's hierarchy picks.
    columns:
      - {name: effect, description: cancer or noncancer.}
      - {name: tier, description: "1 for an inhalation value, 2 for an occupational limit, 3 for oral data."}
      - {name: inhalation_value, description: "The value as a unit risk per µg/m³ (cancer), or as an RfC in mg/m³."}
      - {name: mass_fraction, description: The share of the pollutant's mass that the value applies to.}

  - name: toxicity_factors
    description: >
      One row per toxic pollutant, with Maine's factor, the RSEI weight, and the values and lists behind them.

unit_tests:
  - name: maine_factors_follow_the_paper
    description: The paper's factors for acrolein, styrene, chromium(VI) and POM, and a tenth for class C.
    model: substance_weights
    given:
      - input: ref('effect_values')
        rows:
          - {pollutant_code: acrolein, effect: noncancer, tier: 1, value: 0.00002, inhalation_value: 0.00002, mass_fraction: 1}
          - {pollutant_code: styrene, effect: noncancer, tier: 1, value: 1, inhalation_value: 1, mass_fraction: 1}
          - {pollutant_code: chromium, effect: cancer, tier: 1, value: 0.012, inhalation_value: 0.012, mass_fraction: 1}
          - {pollutant_code: pom, effect: cancer, tier: 1, value: 0.0009, inhalation_value: 0.0009, mass_fraction: 1}
          - {pollutant_code: weak, effect: cancer, tier: 1, value: 0.0009, inhalation_value: 0.0009, mass_fraction: 1, evidence_class: C}
    expect:
      rows:
        - {pollutant_code: acrolein, toxicity_factor: 3600, rsei_weight: 180000}
        - {pollutant_code: styrene, toxicity_factor: 0.072, rsei_weight: 3.5}
        - {pollutant_code: chromium, toxicity_factor: 86000, rsei_weight: 43000000}
        - {pollutant_code: pom, toxicity_factor: 6400, rsei_weight: 3200000}
        - {pollutant_code: weak, toxicity_factor: 640, rsei_weight: 320000}
