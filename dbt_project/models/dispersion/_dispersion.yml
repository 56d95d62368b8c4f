sources:
  - name: dispersion
    tables:
      - name: modelled_sources
        description: One row per distinct source that SCREEN3 was run on, at 1 g/s, for any inventory.
        columns:
          - {name: source_type, description: "How SCREEN3 models it: point, flare, volume or area."}
          - {name: land_use, description: rural or urban.}
          - {name: stack_height_m, description: "Modelled stack height, m."}
          - {name: diameter_m, description: "Modelled stack diameter, m."}
          - {name: exit_velocity_m_s, description: "Modelled exit velocity, m/s."}
          - {name: exit_temp_k, description: "Exit temperature, K."}
          - {name: stack_tip_downwash, description: Whether stack-tip downwash is modelled.}
          - {name: heat_release_cal_s, description: "A flare's total heat release, cal/s."}
          - {name: release_height_m, description: "Height of an area or of a volume's centre, m."}
          - {name: sigma_y0_m, description: "A volume's initial lateral spread, m."}
          - {name: sigma_z0_m, description: "A volume's initial vertical spread, m."}
          - {name: long_side_m, description: "An area's longer side, m."}
          - {name: short_side_m, description: "An area's shorter side, m."}
          - {name: building_height_m, description: "Height of the building whose wake is modelled, m."}
          - {name: building_min_dim_m, description: "That building's shorter side, m."}
          - {name: building_max_dim_m, description: "That building's longer side, m."}
          - {name: terrain_height_m, description: "Modelled height of the ground, at most just below the release, m."}
          - {name: terrain_distance_m, description: "Distance to that ground, m. Null puts it under every receptor."}
          - {name: fence_m, description: "Distance to the nearest receptor, m."}
          - {name: residence_m, description: "Distance to the nearest residence, m."}
          - {name: business_m, description: "Distance to the nearest business, m."}
          - {name: plume_ug_m3, description: "SCREEN3's 1-hour maximum at or beyond the fence, µg/m³."}
          - {name: plume_distance_m, description: "Distance of that maximum, m."}
          - {name: terrain_ug_m3, description: "1-hour concentration on the high ground, µg/m³."}
          - {name: residence_ug_m3, description: "1-hour maximum at or beyond the residence, µg/m³."}
          - {name: business_ug_m3, description: "1-hour maximum at or beyond the business, µg/m³."}
          - {name: cavity1_conc_ug_m3, description: "Concentration in the cavity with the shorter side along the wind, µg/m³."}
          - {name: cavity1_length_m, description: "Length of that cavity, m."}
          - {name: cavity2_conc_ug_m3, description: "Concentration in the cavity with the longer side along the wind, µg/m³."}
          - {name: cavity2_length_m, description: "Length of that cavity, m."}
          - {name: problem, description: Why the source has no result.}
          - {name: airtox_version, description: The release that modelled it.}

models:
  - name: unit_concentrations
    description: One row per release point, with SCREEN3's inputs and its 1-hour concentrations at unit rate.
    columns: &unit_columns
      - {name: max_ug_m3_per_g_s, description: "Highest 1-hour concentration at or beyond the fence, µg/m³ per g/s. Null if not modelled."}
      - {name: max_ug_m3_per_lb_hr, description: "The same in µg/m³ per lb/hr."}
      - {name: residence_ug_m3_per_lb_hr, description: "Highest 1-hour concentration at or beyond the nearest residence, µg/m³ per lb/hr."}
      - {name: business_ug_m3_per_lb_hr, description: "Highest 1-hour concentration at or beyond the nearest business, µg/m³ per lb/hr."}
      - {name: max_place, description: "Where the highest concentration is, in words."}
      - {name: problem, description: Why the release point has no result.}

  - name: georgia_unit_concentrations
    description: The same under Georgia's rule, with one more row for the doors of a powered lumber kiln.
    columns: *unit_columns

  - name: pending_sources
    description: One row per inventory and distinct source that SCREEN3 has yet to be run on. `airtox screen` runs it.
