models:
  - name: facility_pollutants
    description: One row per facility and toxic pollutant. Criteria pollutants and greenhouse gases are left out, except lead.
    columns:
      - {name: emissions_tpy, description: "Air emissions of toxic pollutants, short tons/yr. Null where no amount was reported."}
      - {name: weighted_tpy, description: "Tons times Maine's toxicity factor, weighted tons/yr. It ranks priorities and is not a risk."}
      - {name: unscored_tpy, description: "Emissions that have no toxicity factor, short tons/yr."}
      - {name: rsei_hazard, description: "Pounds times the RSEI weight, weighted lb/yr."}
      - {name: has_unreported_amount, description: "Whether a row has no amount, as on TRI's Form A."}

  - name: ranked_facilities
    description: One row per facility, ranked by toxicity-weighted tons.
    columns:
      - &rank {name: rank, description: Rank by weighted tons within the inventory; 1 is the highest. Null when nothing is scored.}
      - &mass_rank {name: mass_rank, description: Rank by tons within the inventory.}
      - &share {name: share, description: "Share of the inventory's weighted tons, 0 to 1."}
      - &cumulative {name: cumulative_share, description: "Share of this row and all above it, 0 to 1."}
      - {name: sector_code, description: "Three-digit NAICS subsector, else the two-digit SIC group."}
      - {name: sector_name, description: The sector's name.}
      - {name: hap_tpy, description: "Emissions of federal hazardous air pollutants, short tons/yr."}
      - {name: pollutant_count, description: Number of toxic pollutants.}
      - {name: unreported_count, description: Number of pollutants with a row that has no amount.}
      - {name: top_pollutant, description: The pollutant with the most weighted tons.}

  - name: ranked_pollutants
    description: One row per toxic pollutant, ranked by toxicity-weighted tons.
    columns:
      - *rank
      - *mass_rank
      - *share
      - *cumulative
      - &facility_count {name: facility_count, description: Number of facilities.}
      - {name: unreported_count, description: Number of facilities with a row that has no amount.}

  - name: sectors
    description: One row per industry sector, ranked by toxicity-weighted tons.
    columns: &groups
      - *facility_count
      - {name: top_facility, description: The facility with the most weighted tons.}

  - name: counties
    description: One row per county, ranked by toxicity-weighted tons.
    columns: *groups
