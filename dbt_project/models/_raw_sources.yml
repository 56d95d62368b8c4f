sources:
  - name: raw
    tables:
      - name: revisions
        description: One row per stored revision of a source list.
        columns:
          - {name: revision_id, description: "The revision's name in `airtox sources`."}
          - {name: source, description: "The list or document, such as georgia or epa-dose-response."}
          - {name: edition, description: The edition of the list or document that was used.}
          - {name: file_name, description: The name of the file that was read.}
          - {name: sha256, description: SHA-256 hash of the file.}
          - {name: is_built_in, description: Whether the revision ships with airtox.}
          - {name: added_at, description: When the revision was stored.}
      - name: revisions_in_force
        description: One row per source, naming its revision in force.
        columns:
          - {name: preference, description: The order in which lists are consulted; the lowest is first.}
      - name: georgia_appendix_a
        description: Georgia's Appendix A as printed.
        columns: &place
          - {name: document, description: The file that the row was read from.}
          - {name: page, description: The row's page in a PDF.}
          - {name: position, description: "The row's place in its table, counted from 1."}
      - {name: north_dakota_tier1_tables, description: "North Dakota's Tables 1 and 2 as printed, one row per cell.", columns: *place}
      - {name: north_dakota_table_3, description: North Dakota's Table 3 as printed., columns: *place}
      - {name: north_dakota_appendix_a, description: North Dakota's Appendix A as printed., columns: *place}
      - {name: north_dakota_appendix_b, description: North Dakota's Appendix B as printed., columns: *place}
      - {name: michigan_table_21, description: Michigan's Table 21 as printed., columns: *place}
      - {name: michigan_table_22, description: "Michigan's Table 22 as printed, one row per cell.", columns: *place}
      - {name: michigan_screening_levels, description: "Michigan's list of screening levels, one row per level.", columns: *place}
      - {name: maine_table_1, description: Maine's Table 1 as printed., columns: *place}
      - {name: idaho_appendix_9, description: Idaho's Appendix 9 as printed., columns: *place}
      - {name: toxicity_values, description: "Every added toxicity list, one row per value.", columns: *place}
      - {name: target_organs, description: EPA's target organs as listed., columns: *place}

  - name: config
    tables:
      - name: settings
        description: The assumptions that the user changed with `airtox config`.
        columns:
          - {name: name, description: The assumption's name.}
          - {name: naics_prefix, description: The industry that the value is for; null for all others.}
          - {name: value, description: "The value in force, in the unit that its name gives."}
