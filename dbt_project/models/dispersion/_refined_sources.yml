sources:
  - name: refined
    schema: dispersion
    tables:
      - name: refined_results
        description: >
          One row per facility, pollutant, averaging time and receptor that has a result in force from a refined
          model such as AERMOD. It takes the place of SCREEN3's value.
        columns: &columns
          - {name: inventory, description: The name of the stored inventory.}
          - {name: facility_id, description: "The facility's identifier, as text."}
          - {name: pollutant_code, description: "The dashed CAS number, or a readable key for a group."}
          - {name: averaging_time, description: "15-min, 1-hr, 8-hr, 24-hr or annual."}
          - {name: receptor, description: "maximum (anywhere off the site), residence or business."}
          - {name: concentration_ug_m3, description: "The modelled concentration from the whole facility, µg/m³."}
          - {name: source_file, description: The file that the result was read from.}
          - {name: source_row, description: "The row's number in that file, as an editor or spreadsheet shows it."}
          - {name: derivation, description: How the concentration follows from the file.}
          - {name: source_sha256, description: SHA-256 hash of that file.}
          - {name: emissions_key, description: A hash of the pollutant's rates and release points when the result was added.}
          - {name: added_at, description: When the result was added.}

      - name: stale_refined_results
        description: One row per refined result that no screen uses, as the emissions changed after it was added.
        columns: *columns
