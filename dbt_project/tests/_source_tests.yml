# A failing test refuses the revision. Its description and its rows are what the user reads.
data_tests:
  - name: georgia_rows_can_be_applied
    description: Each row of Georgia's Appendix A needs an MER and an AAC above zero, and a long-term AAC its period.
  - name: north_dakota_tables_are_whole
    description: Each row of North Dakota's Tables 1 and 2 needs one value under each distance.
  - name: north_dakota_has_both_averaging_factors
    description: North Dakota's Table 3 needs a factor for 8 hours and for 70 years.
  - name: ppm_values_have_a_molecular_weight
    description: A value in ppm needs a molecular weight. Add a molecular_weight column to the list.
