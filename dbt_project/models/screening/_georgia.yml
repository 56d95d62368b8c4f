models:
  - name: georgia_levels
    description: One row per value of the setting `limits` and pollutant that a row of Georgia's Appendix A governs.
    columns:
      - {name: limits, description: published or derived.}
      - {name: listed_code, description: "The listed substance whose limits govern the pollutant: itself or its group."}
      - {name: listed_name, description: The name of that substance.}
      - {name: mass_fraction, description: Turns the pollutant's mass into the listed substance's.}
      - {name: mer_lb_yr, description: "Minimum emission rate, lb/yr."}
      - {name: mer_citation, description: Where the MER comes from.}
      - {name: aac_annual_ug_m3, description: "Annual acceptable ambient concentration (AAC), µg/m³."}
      - {name: aac_24h_ug_m3, description: "24-hour AAC, µg/m³."}
      - {name: aac_15min_ug_m3, description: "15-minute AAC, µg/m³."}
      - {name: aac_8h_ug_m3, description: "8-hour AAC for a business, µg/m³."}
      - {name: citation_annual, description: Where the annual AAC comes from.}
      - {name: citation_24h, description: Where the 24-hour AAC comes from.}
      - {name: citation_15min, description: Where the 15-minute AAC comes from.}
      - {name: citation_8h, description: Where the 8-hour AAC comes from.}
      - {name: is_24h_from_twa, description: Whether the 24-hour AAC comes from an occupational time-weighted average.}

  - name: georgia_doubtful_points
    description: One row per release point that is not known to be wholly a point source, which is all that the MER clears.
    columns:
      - {name: fugitive_share, description: Share of its emissions that does not leave by a point source.}
      - {name: is_type_assumed, description: "Whether nothing shows its type, so that it is taken as a stack."}

  - name: georgia_mer
    description: One row per facility and toxic pollutant, against Georgia's minimum emission rate (MER).
    columns:
      - {name: listed_lb_yr, description: "The facility's total of all pollutants under this listed limit, as the listed substance, lb/yr."}
      - {name: fugitive_lb_yr, description: "The part of that total that is not from point sources, lb/yr."}
      - {name: mer_ratio, description: listed_lb_yr over the MER.}
      - {name: status, description: "pass, review, not_applicable, no_limit or no_data."}
      - {name: reason, description: "Why it has that status, in plain words."}
      - {name: is_assumed, description: Whether a default stood in for missing or impossible data.}
      - {name: citation, description: Where the level comes from.}
