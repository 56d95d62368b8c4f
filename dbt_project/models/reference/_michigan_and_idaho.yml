models:
  - name: michigan_table_21
    description: One row per averaging time of Michigan's Table 21.
    columns:
      - &time {name: averaging_time, description: "The level's averaging time: annual, 24-hr, 8-hr or 1-hr."}
      - {name: period_unit, description: "The unit of the first allowable rate: lbs/month, lbs/24-hr, lbs/8-hr or lbs/1-hr."}
      - {name: period_factor, description: "The first allowable rate for a level of 1 µg/m³, in period_unit."}
      - {name: hourly_factor, description: "The highest allowable hourly rate for a level of 1 µg/m³, lb/hr."}
      - &place {name: citation, description: Where the value stands in the document.}

  - name: michigan_table_22
    description: One row per cell of Michigan's Table 22, the ambient impact ratio (AIR) matrix.
    columns:
      - {name: building_height_ft, description: "The column's influential building height, ft."}
      - {name: height_ratio, description: The column's stack height over building height.}
      - {name: stack_height_ft, description: "The column's stack height, ft."}
      - {name: distance_ft, description: "The row's distance to the secured property line, ft."}
      - {name: annual_air, description: "The annual AIR, (lb/hr)/(µg/m³)."}
      - *place

  - name: michigan_levels
    description: >-
      One row per pollutant, type of level and averaging time, with the state's level and the derived one side by side.
    columns:
      - {name: level_type, description: "ITSL (other effects), IRSL (cancer risk of 1e-6) or SRSL (1e-5)."}
      - *time
      - {name: level_ug_m3, description: "The state's level, or the derived one for a pollutant not on its list, µg/m³. Null where a listed pollutant has only a derived level of this kind."}
      - {name: is_proposed, description: Whether the level is a proposed one and not the state's (N in column F).}
      - &listed {name: listed_code, description: "The substance that the level belongs to: the pollutant or its group."}
      - &fraction {name: mass_fraction, description: The share of the pollutant's mass that counts as that substance.}
      - &basis {name: basis, description: How the level was obtained.}
      - &citation {name: citation, description: "Where the level, or the value behind it, stands."}
      - {name: footnotes, description: The footnote numbers on the state's list. They are not applied.}
      - {name: published_level_ug_m3, description: "The level on the state's list, µg/m³."}
      - {name: derived_level_ug_m3, description: "The level derived from the toxicity values in force, µg/m³."}
      - {name: derived_basis, description: How the derived level was worked out.}
      - {name: derived_citation, description: Where the value behind the derived level stands.}

  - name: idaho_levels
    description: One row per pollutant and acceptable ambient level, derived by Idaho's Appendix 6.
    columns:
      - {name: level_type, description: AAL (from an occupational limit) or AALC (from a unit risk).}
      - {name: averaging_time, description: 8-hr for an AAL and annual for an AALC.}
      - {name: level_ug_m3, description: "The acceptable ambient level, µg/m³."}
      - {name: emission_level_lb_hr, description: "The rate at which the poor-dispersion stack just reaches the level, lb/hr."}
      - {name: occupational_limit_mg_m3, description: "The occupational limit behind an AAL, mg/m³."}
      - {name: unit_risk_per_ug_m3, description: "The unit risk behind an AALC, per µg/m³."}
      - *listed
      - *fraction
      - *basis
      - *citation
