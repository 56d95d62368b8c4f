models:
  - name: pollutant_keys
    description: One row per spelling that identifies a pollutant.
    columns:
      - name: match_key
        data_tests:
          - unique:
              description: A spelling belongs to more than one pollutant.
              arguments: {column_name: "key_type || match_key"}

  - name: georgia_rows
    description: One row per row of Georgia's Appendix A in force and pollutant that it covers, with errata applied.
    columns:
      - {name: cas, description: "The listed CAS number, dashed."}
      - &substance {name: substance, description: The substance as the document names it.}
      - {name: weight_of_evidence, description: The listed cancer evidence class.}
      - {name: long_term_period, description: "Averaging period of the long-term AAC: annual or 24-hr."}
      - {name: long_term_aac_ug_m3, description: "Published long-term acceptable ambient concentration, µg/m³."}
      - {name: long_term_source, description: The data that Georgia cites for the long-term AAC.}
      - {name: short_term_aac_ug_m3, description: "Published 15-minute acceptable ambient concentration, µg/m³."}
      - {name: short_term_source, description: The data that Georgia cites for the 15-minute AAC.}
      - {name: mer_lb_yr, description: "Minimum emission rate, lb/yr."}
      - {name: printed_cells, description: The cells as printed.}
      - {name: erratum, description: "The evidence for the erratum applied to this row, if any."}
      - &citation {name: citation, description: "The file, page and row that the value comes from."}
      - &code {name: pollutant_code, description: "Dashed CAS number, or a group's key. Null for a row that matches no pollutant."}
      - &source {name: source, description: The list or document that the value comes from.}
      - &edition {name: edition, description: The edition of that list or document.}

  - name: north_dakota_guideline_rows
    description: One row per valued row of North Dakota's Appendix A in force and pollutant that it covers.
    columns:
      - {name: pollutant, description: The row's name as printed.}
      - {name: heading, description: The heading that an indented form stands under.}
      - *substance
      - {name: gc_1h_mg_m3, description: "Published 1-hour guideline concentration, mg/m³."}
      - {name: gc_8h_mg_m3, description: "Published 8-hour guideline concentration, mg/m³."}
      - *citation
      - *code

  - name: north_dakota_unit_risk_rows
    description: One row per row of North Dakota's Appendix B in force and pollutant that it covers.
    columns:
      - *substance
      - {name: unit_risk_per_ug_m3, description: "Published unit risk, per µg/m³."}
      - *citation
      - *code

  - name: north_dakota_tier1_rows
    description: One row per stack height of North Dakota's Tables 1 and 2, with errata applied.
    columns:
      - {name: table_number, description: "1 for stacks of good engineering practice height, 2 for lower ones."}
      - {name: stack_height_m, description: "The row's stack height, m."}
      - *citation

  - name: added_toxicity_rows
    description: One row per value of the added toxicity lists in force, with its pollutant.
    columns: [*citation, *code, *source, *edition]

  - name: maine_toxicity_rows
    description: One row per value behind a factor that Maine published.

  - name: built_in_toxicity_rows
    description: One row per toxicity value that the state documents and the IRIS updates imply.

  - name: audited_names
    description: One row per printed substance of every revision in force, with the pollutant that it was joined to.

  - name: evidence_classes
    description: One row per pollutant, with the strictest cancer evidence class that a list in force gives.

  - name: substance_weights
    description: One row per pollutant that has a toxicity value, with its weight on both scales.
    columns:
      - {name: toxicity_factor, description: "Maine's toxicity factor, per unit mass of the pollutant. Null is unscored."}
      - {name: rsei_weight, description: "The weight on today's RSEI scale, from the same values. Never mix the two scales."}
      - {name: governing_effect, description: "Which gives the greater factor: cancer or noncancer."}
      - {name: cancer_factor, description: Maine's factor for cancer alone.}
      - {name: noncancer_factor, description: Maine's factor for noncancer effects alone.}
      - {name: rsei_cancer_weight, description: The RSEI weight for cancer alone.}
      - {name: rsei_noncancer_weight, description: The RSEI weight for noncancer effects alone.}
      - {name: unit_risk_per_ug_m3, description: "The unit risk used, per µg/m³."}
      - {name: unit_risk_measure, description: "What was listed: IUR, or an oral slope that was converted."}
      - {name: unit_risk_source, description: The list that gave the unit risk.}
      - {name: unit_risk_citation, description: Where in that list the unit risk stands.}
      - {name: unit_risk_basis_code, description: "The pollutant that the unit risk is listed for: this one or its group."}
      - {name: unit_risk_mass_fraction, description: The share of this pollutant's mass that the unit risk applies to.}
      - {name: rfc_mg_m3, description: "The reference concentration used, mg/m³."}
      - {name: rfc_measure, description: "What was listed: RfC, REL or MRL, or a TWA or oral RfD that was converted."}
      - {name: rfc_source, description: The list that gave the reference concentration.}
      - {name: rfc_citation, description: Where in that list the reference concentration stands.}
      - {name: rfc_basis_code, description: "The pollutant that the concentration is listed for: this one or its group."}
      - {name: rfc_mass_fraction, description: The share of this pollutant's mass that the concentration applies to.}
      - {name: is_upper_bound, description: Whether the weight is only an upper bound (unspeciated dioxins weighted as TCDD).}

  - name: georgia_pollutant_limits
    description: reference.georgia_limits with one row for each pollutant that a listed row covers.

  - name: north_dakota_pollutant_guidelines
    description: reference.north_dakota_guidelines with one row for each pollutant that a listed row covers.

  - name: north_dakota_pollutant_unit_risks
    description: reference.north_dakota_unit_risks with one row for each pollutant that a listed row covers.
