models:
  - name: georgia_limits
    description: One row per substance of Georgia's Appendix A, with the published and the derived values side by side.
    columns:
      - &covered {name: covered_codes, description: Every pollutant that the row covers.}
      - &fraction {name: listed_fraction, description: "The share of the substance's mass that the level applies to: under 1 for a level given as the metal."}
      - {name: recomputed_mer_lb_yr, description: "The MER that Appendix C gives from the published AACs, lb/yr."}

  - name: georgia_derived_limits
    description: One row per pollutant with a usable toxicity value, with its AACs by Appendix D and MER by Appendix C, on the whole compound's mass.
    columns:
      - {name: derived_long_term_period, description: "Averaging period of the derived long-term AAC: annual or 24-hr."}
      - {name: derived_long_term_aac_ug_m3, description: "Derived long-term AAC, µg/m³."}
      - {name: derived_long_term_source, description: The kind of data behind the derived long-term AAC.}
      - {name: derived_long_term_citation, description: Where that data stands.}
      - {name: derived_short_term_aac_ug_m3, description: "Derived 15-minute AAC, µg/m³."}
      - {name: derived_short_term_source, description: The kind of data behind the derived 15-minute AAC.}
      - {name: derived_short_term_citation, description: Where that data stands.}
      - {name: derived_occupational_aac_ug_m3, description: "The 24-hour AAC from occupational limits, also where an IRIS value goes first, µg/m³."}
      - {name: derived_occupational_source, description: The kind of data behind that 24-hour AAC.}
      - {name: derived_mer_lb_yr, description: "The MER from the derived AACs, lb/yr."}

  - name: georgia_regenerated_limits
    description: >
      Georgia's Appendix A made anew, one row per listed row and pollutant that it covers. A level is the derived one,
      unless the published one rests on a source that Appendix D puts first.
    columns:
      - {name: long_term_aac_ug_m3, description: "Long-term acceptable ambient concentration, µg/m³."}
      - {name: long_term_source, description: The kind of data behind the long-term AAC.}
      - {name: long_term_citation, description: "Where that data, or the published AAC, stands."}
      - {name: is_long_term_derived, description: Whether the long-term AAC is the derived one.}
      - {name: short_term_aac_ug_m3, description: "15-minute acceptable ambient concentration, µg/m³."}
      - {name: short_term_source, description: The kind of data behind the 15-minute AAC.}
      - {name: short_term_citation, description: "Where that data, or the published AAC, stands."}
      - {name: is_short_term_derived, description: Whether the 15-minute AAC is the derived one.}
      - {name: mer_lb_yr, description: "The MER that Appendix C gives from these AACs, lb/yr."}

  - name: north_dakota_guidelines
    description: One row per listed form of North Dakota's Appendix A, with the published and the derived values.
    columns:
      - *covered
      - *fraction
      - {name: derived_gc_1h_mg_m3, description: "An added list's TLV-STEL or ceiling over 50, mg/m³."}
      - {name: derived_gc_8h_mg_m3, description: "An added list's TLV-TWA over 50, mg/m³."}
      - &derived_citation {name: derived_citation, description: Where the value behind the derived one stands.}

  - name: north_dakota_unit_risks
    description: One row per substance of North Dakota's Appendix B, with the published and the preferred unit risk.
    columns:
      - *covered
      - *fraction
      - {name: derived_unit_risk_per_ug_m3, description: "The unit risk of the most preferred list in force, per µg/m³."}
      - *derived_citation

  - name: north_dakota_tier1_table
    description: One row per cell of North Dakota's Tables 1 and 2.
    columns:
      - {name: distance_m, description: "The column's downwind distance, m."}
      - {name: is_negligible, description: Whether the cell is printed as negligible.}
      - {name: concentration_mg_m3_per_g_s, description: "Highest 1-hour concentration for 1 g/s, mg/m³."}

  - name: north_dakota_averaging_factors
    description: One row per averaging time of North Dakota's Table 3.
    columns:
      - {name: averaging_time, description: 8-hr or 70-yr.}
      - {name: factor, description: Multiplies a 1-hour concentration.}
      - {name: citation, description: "The file, page and row that the value comes from."}

  - name: errata
    description: One row per erratum that is applied to the editions in force.
    columns:
      - {name: mended_cells, description: The same cells after the erratum.}
      - {name: evidence, description: Why the printed cells are a slip.}

unit_tests:
  - name: georgia_aacs_follow_appendix_d
    model: georgia_derived_limits
    given:
      - {input: ref('effect_values'), rows: []}
      - input: ref('toxicity_values')
        rows:
          # 1e-6 / 7.8e-6 = 0.128 is under the RfC of 30; x 8760/36 = 31.2
          - {pollutant_code: benzene, quantity: unit_risk, measure: IUR, value: 0.0000078, issuer: IRIS, evidence_class: A, choice: 1, listed_fraction: 1}
          - {pollutant_code: benzene, quantity: rfc, measure: RfC, value: 0.03, issuer: IRIS, choice: 1, listed_fraction: 1}
          # 1e-4 / 6e-6 = 16.7 is over the RfC of 1; x 8760/36 = 243
          - {pollutant_code: class-c, quantity: unit_risk, measure: IUR, value: 0.000006, issuer: IRIS, evidence_class: C, choice: 1, listed_fraction: 1}
          - {pollutant_code: class-c, quantity: rfc, measure: RfC, value: 0.001, issuer: IRIS, choice: 1, listed_fraction: 1}
          # 1e-5 / 2.2e-6 = 4.55; x 8760/36 = 1,110
          - {pollutant_code: class-b, quantity: unit_risk, measure: IUR, value: 0.0000022, issuer: IRIS, evidence_class: B, choice: 1, listed_fraction: 1}
          # OSHA goes before the stricter NIOSH: 260,000 / 420 = 619; x 8760/180 = 30,100
          - {pollutant_code: methanol, quantity: twa, measure: TWA, value: 260, issuer: OSHA, listed_fraction: 1}
          - {pollutant_code: methanol, quantity: twa, measure: TWA, value: 100, issuer: NIOSH, listed_fraction: 1}
          # 1,800 x 40/168 / 300 = 1.43; x 8760/180 = 69.5
          - {pollutant_code: known-carcinogen, quantity: twa, measure: TWA, value: 1.8, issuer: OSHA, evidence_class: A, listed_fraction: 1}
          # 3,000 / 10 = 300; x 8760/594 = 4,420
          - {pollutant_code: irritant, quantity: ceiling, measure: ceiling, value: 3, issuer: OSHA, listed_fraction: 1}
          # 2 x 1000 / 420 = 4.76 as the metal, which is half of the compound; 9.52 x 8760/180 = 463
          - {pollutant_code: salt, quantity: twa, measure: TWA, value: 2, issuer: OSHA, listed_fraction: 0.5}
          # Appendix D does not list California.
          - {pollutant_code: other, quantity: unit_risk, measure: IUR, value: 0.001, issuer: California, source: carb, choice: 1, listed_fraction: 1}
    expect:
      rows:
        - {pollutant_code: benzene, derived_long_term_source: IRIS RBAC, derived_mer_lb_yr: 31.2}
        - {pollutant_code: class-c, derived_long_term_source: IRIS RfC, derived_mer_lb_yr: 243}
        - {pollutant_code: class-b, derived_long_term_source: IRIS RBAC, derived_mer_lb_yr: 1110}
        - {pollutant_code: methanol, derived_long_term_source: OSHA PEL, derived_mer_lb_yr: 30100}
        - {pollutant_code: known-carcinogen, derived_long_term_source: OSHA PEL, derived_mer_lb_yr: 69.5}
        - {pollutant_code: irritant, derived_long_term_source: null, derived_mer_lb_yr: 4420}
        - {pollutant_code: salt, derived_long_term_source: OSHA PEL, derived_mer_lb_yr: 463}
