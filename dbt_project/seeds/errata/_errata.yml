seeds:
  - name: georgia_errata
    description: >
      Slips in Appendix A. An erratum applies to the row whose cells equal its printed_* columns, so a mended
      edition is left alone. An empty correction keeps the cell, and "none" clears it.
    config:
      column_types:
        printed_cas: varchar
        printed_mer: double
        printed_short_term_aac: double
        cas: varchar
        short_term_aac: varchar
  - name: north_dakota_errata
    description: Slips in Tables 1 and 2. An erratum applies to the row whose cells equal printed_cells.
    config:
      column_types: {table_number: integer, stack_height_m: double}
