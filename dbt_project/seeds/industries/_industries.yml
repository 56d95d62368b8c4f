seeds:
  - name: naics_sectors
    description: Short names for three-digit NAICS subsectors.
    config:
      column_types: {sector_code: varchar}
