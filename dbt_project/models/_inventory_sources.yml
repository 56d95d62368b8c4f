sources:
  - name: inventory
    tables:
      - name: inventories
        description: One row per stored inventory.
        columns:
          - &inventory {name: inventory, description: The name of the stored inventory.}
          - {name: layout, description: The layout in which the files were read.}
          - {name: year, description: "The inventory's year, where the files give one."}
          - {name: state, description: "The inventory's state, where it has just one."}
          - {name: prior_inventory, description: The earlier inventory that QA compares this one with.}
          - {name: rows_read, description: Rows of emissions read from the files.}
          - {name: rows_stored, description: Rows of the files that were stored. A TRI row gives two amounts.}
          - {name: rows_rejected, description: Rows of the files that are in inventory.rejected_rows.}
          - {name: facility_count, description: Number of facilities.}
          - {name: emissions_lb_yr, description: "Total of all stored amounts, lb/yr."}
          - {name: content_sha256, description: Hash of the files and of the options that they were read with.}
          - {name: load_notes, description: "What the reader noticed or assumed, one note a line."}
          - {name: loaded_at, description: When the inventory was stored.}

      - name: files
        description: One row per file that an inventory was read from.
        columns:
          - *inventory
          - {name: file_name, description: The file's name.}
          - {name: sha256, description: SHA-256 hash of the file.}
          - {name: size_bytes, description: "The file's size, bytes."}

      - name: facilities
        description: One row per facility, as reported.
        columns:
          - *inventory
          - &facility_id {name: facility_id, description: "The facility's identifier, as text."}
          - {name: facility_name, description: The facility's name.}
          - {name: state, description: The facility's state.}
          - {name: county, description: The facility's county.}
          - {name: county_fips, description: Five-digit state and county FIPS code.}
          - {name: city, description: The facility's city.}
          - {name: address, description: The facility's street address.}
          - {name: naics, description: The facility's primary NAICS code.}
          - {name: sic, description: The facility's primary SIC code.}
          - &latitude {name: latitude, description: "Latitude, decimal degrees."}
          - &longitude {name: longitude, description: "Longitude, decimal degrees; negative in the west."}
          - &source_file {name: source_file, description: The input file that holds the row.}
          - &source_row {name: source_row, description: "The row's number in that file, as an editor or spreadsheet shows it."}

      - name: release_points
        description: One row per stack or other release, as reported. Null means not reported.
        columns:
          - *inventory
          - *facility_id
          - &release_point_id {name: release_point_id, description: The release point's identifier within its facility.}
          - {name: release_type, description: "stack, horizontal, capped, fugitive, area, volume or flare."}
          - {name: land_use, description: rural or urban.}
          - *latitude
          - *longitude
          - {name: stack_height_ft, description: "Height of the stack above ground, ft."}
          - {name: stack_diameter_ft, description: "Inside diameter at the exit, ft."}
          - {name: stack_area_ft2, description: "Exit area of a stack that is not round, ft²."}
          - {name: exit_velocity_ft_s, description: "Exit velocity, ft/s."}
          - {name: exit_flow_ft3_s, description: "Exit flow, ft³/s."}
          - {name: exit_temperature_f, description: "Exit temperature, °F."}
          - {name: heat_release_cal_s, description: "A flare's total heat release, cal/s."}
          - {name: release_height_ft, description: "Height of a fugitive, area or volume source above ground, ft."}
          - {name: release_length_ft, description: "Length of a fugitive, area or volume source, ft."}
          - {name: release_width_ft, description: "Width of a fugitive, area or volume source, ft."}
          - {name: release_depth_ft, description: "Vertical size of a volume source, ft."}
          - {name: initial_sigma_y_ft, description: "A volume source's initial lateral spread, ft."}
          - {name: initial_sigma_z_ft, description: "A volume source's initial vertical spread, ft."}
          - {name: fence_distance_ft, description: "Distance to the nearest property line, ft. 0 means no fence."}
          - {name: residence_distance_ft, description: "Distance to the nearest residence, ft."}
          - {name: business_distance_ft, description: "Distance to the nearest business, ft."}
          - {name: building_height_ft, description: "Height of the influential building, ft. 0 means that there is none."}
          - {name: building_width_ft, description: "Width of that building, ft."}
          - {name: building_length_ft, description: "Length of that building, ft."}
          - {name: building_distance_ft, description: "Distance from the stack to that building, ft."}
          - {name: terrain_height_ft, description: "Highest ground above the stack's base, ft."}
          - {name: terrain_distance_ft, description: "Distance to that ground, ft."}
          - {name: has_elevated_receptors, description: Whether receptors above ground (such as air intakes) are near.}
          - {name: is_dense_gas, description: Whether the release is heavier than air.}
          - {name: kiln_type, description: "For a lumber kiln: continuous_powered, continuous or batch."}
          - *source_file
          - *source_row

      - name: emissions
        description: One row per reported amount.
        columns:
          - *inventory
          - *facility_id
          - *release_point_id
          - {name: process_id, description: The emitting unit or process.}
          - {name: scc, description: Source classification code.}
          - &pollutant_code {name: pollutant_code, description: "Dashed CAS number, a group's key, or unrecognised:<text>."}
          - {name: emissions_lb_yr, description: "Air emissions, lb/yr. Null where no amount was reported."}
          - {name: amount_qualifier, description: "form_a, not_detected or blank (no amount), or below_limit (the amount is the limit)."}
          - {name: max_lb_hr, description: "Highest hourly rate, lb/hr."}
          - {name: hours_per_year, description: Hours of emission a year.}
          - {name: hours_per_day, description: Hours of emission a day.}
          - {name: batch_lb, description: "Emissions of the worst batch, lb."}
          - {name: batch_hours, description: "Length of that batch, hours."}
          - {name: batches_per_year, description: Most batches in a year.}
          - {name: project_years, description: "Life of a short-term source, years."}
          - {name: is_highly_reactive, description: Whether the file marks the pollutant as highly reactive.}
          - &pbt {name: is_reported_pbt, description: "Whether the file marks the pollutant as persistent, bioaccumulative and toxic."}
          - &reported_code {name: reported_code, description: The pollutant's code as the file gave it.}
          - &reported_name {name: reported_name, description: The pollutant's name as the file gave it.}
          - {name: reported_amount, description: "The amount as the file gave it, in reported_unit."}
          - {name: reported_unit, description: The unit of reported_amount.}
          - *source_file
          - *source_row

      - name: rejected_rows
        description: One row per input row that could not be stored.
        columns:
          - *inventory
          - *source_file
          - *source_row
          - {name: reason, description: Why the row was rejected.}
          - {name: content, description: The row's cells.}

      - name: pollutant_matches
        description: One row per distinct spelling of a pollutant in an inventory, with what it was matched to.
        columns:
          - *inventory
          - *reported_code
          - *reported_name
          - {name: mapped_code, description: The code that the user's map gave this spelling.}
          - *pollutant_code
          - {name: match_method, description: How the spelling was matched.}
          - {name: match_note, description: What is doubtful about the match.}
          - {name: suggestion, description: A near match for an unrecognised pollutant. It is never applied.}
          - *pbt

      - name: factors_at_load
        description: One row per inventory and pollutant, with the toxicity factor in force when the inventory was loaded.
        columns:
          - *inventory
          - *pollutant_code
          - {name: toxicity_factor, description: Maine's toxicity factor at the load. Null is unscored.}
