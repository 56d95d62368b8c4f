data_tests:
  - name: michigan_table_21_is_whole
    description: Michigan's Table 21 needs one row for each of its four averaging times, with its rates as "SL X number".
  - name: michigan_table_22_is_whole
    description: >-
      Michigan's Table 22 needs one AIR above zero for each building height, ratio and distance, under a stack
      height that is the building's times the ratio.
