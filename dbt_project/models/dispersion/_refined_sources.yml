sources:
  - name: refined
    schema: dispersion
    tables:
      - name: refined_results
        description: >
          One row per facility, pollutant, averaging time and receptor that has a result in force from a refined
          model such as AERMOD. It takes the place of SCREEN3's value.
        columns:
          - {name: inventory, description: The name of the stored inventory.}
          - {name: facility_id, description: "The facility's identifier, as text."}
          - {name: pollutant_code, description: "The dashed CAS number, or a readable key for a group."}
          - {name: averaging_time, description: "15-min, 1-hr, 8-hr, 24-hr or annual."}
          - {name: receptor, description: "maximum (anywhere off the site), residence or business."}
          - {name: concentration_ug_m3, description: "The modelled concentration from the whole facility, µg/m³."}
          - {name: source_file, description: The file that the result was read from.}
          - {name: source_row, description: "The row's number in that file, as an editor or spreadsheet shows it."}
          - {name: derivation, description: How the concentration follows from the file.}
