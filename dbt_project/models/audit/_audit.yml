models:
  - name: audit_findings
    description: >
      One row per erratum applied to, or doubtful value in, the revisions in force. A doubtful value stays in force.
    columns: &finding
      - {name: source, description: The list or document.}
      - {name: check_name, description: The check that found it.}
      - {name: pollutant_code, description: "The pollutant that the row was joined to, if any."}
      - {name: substance, description: "The row's substance as printed, or the cell of a look-up table."}
      - {name: published, description: "The doubtful value, in `unit`."}
      - {name: expected, description: "What the document's own method gives, in `unit`."}
      - {name: unit, description: The unit of `published` and `expected`.}
      - {name: message, description: What is doubtful or was corrected.}
      - {name: citation, description: "The file, page and row."}
  - name: identity_doubts
    description: One row per printed row whose CAS number or name is doubtful.
    columns: *finding
  - name: level_doubts
    description: One row per published level that contradicts its own row.
    columns: *finding
  - name: derivation_doubts
    description: One row per published level that does not follow from the lists in force.
    columns: *finding
  - name: table_doubts
    description: One row per doubtful cell of a look-up table.
    columns: *finding
