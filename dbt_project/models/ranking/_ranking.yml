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

  - name: sensitivity
    description: One row per ranked facility and per ranked pollutant, with the change in its emissions that would move its rank.
    columns:
      - {name: ranked_by, description: facility or pollutant.}
      - {name: id, description: The facility_id or the pollutant_code.}
      - {name: name, description: The facility's or pollutant's name.}
      - {name: scored_tpy, description: "Emissions that have a toxicity factor, short tons/yr."}
      - {name: increase_share, description: The rise in all its emissions that reaches the rank above; 0.25 is 25%. Null for the first.}
      - {name: increase_tpy, description: "That rise, short tons/yr."}
      - {name: decrease_share, description: The fall in all its emissions beyond which it loses its rank. Null for the last.}
      - {name: decrease_tpy, description: "That fall, short tons/yr."}

  - name: changes
    description: >
      One row per pair of inventories, facility and toxic pollutant, with the change between the two.
      Filter on both inventory and earlier_inventory.
    columns:
      - {name: earlier_inventory, description: The inventory that `inventory` is compared with.}
      - {name: earlier_tpy, description: "Emissions in the earlier inventory, short tons/yr. 0 if absent, null if reported without an amount."}
      - {name: later_tpy, description: "Emissions in `inventory`, short tons/yr. 0 if absent, null if reported without an amount."}
      - {name: presence, description: "new or gone, where only one inventory has the row."}
      - {name: earlier_factor, description: The toxicity factor in force when the earlier inventory was loaded.}
      - {name: later_factor, description: The toxicity factor in force now.}
      - {name: change_tpy, description: "Later less earlier emissions, short tons/yr."}
      - {name: from_emissions_weighted_tpy, description: "The change in tons at the earlier factor, weighted tons/yr."}
      - {name: from_toxicity_weighted_tpy, description: "The later tons times the change in factor, weighted tons/yr."}
      - {name: change_weighted_tpy, description: "The two parts together, weighted tons/yr."}
      - {name: change_at_later_factor_weighted_tpy, description: "The change in tons at today's factor, weighted tons/yr."}
