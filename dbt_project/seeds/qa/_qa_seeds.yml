seeds:
  - name: qa_check_list
    description: >
      One row per check. Checks of the family `size` or `stack` that doubt the same figure give one finding.
  - name: qa_causes
    description: >
      One row per check and cause, with its sentences. Each likelihood is ours: a model-labelled judgement,
      not a measured rate. A facility's causes that share a theme and a direction are one finding. A cause at
      file_wide_count facilities, and file_wide_share of all, is one finding about the file (ours).
    config:
      column_types: {likelihood: double, file_wide_count: integer, file_wide_share: double}
  - name: qa_groups
    description: Groups whose amount may include their members', which are the pollutants under members_of (ours).
    config:
      column_types: {group_code: varchar, members_of: varchar, except_code: varchar}
  - name: qa_exempt_organics
    description: Organic HAPs that the federal definition of VOC leaves out.
    config:
      column_types: {pollutant_code: varchar}
