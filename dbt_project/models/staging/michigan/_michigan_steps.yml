models:
  - name: michigan_published_levels
    description: One row per pollutant and level that the state's list gives it or its group.
  - name: michigan_derived_levels
    description: One row per pollutant and level proposed from the toxicity values in force.
  - name: michigan_matrix_cells
    description: One row per cell of Table 22, with its neighbours.
  - name: michigan_least_favourable_cells
    description: One row per distance and range of stack heights, with the lowest column that any building leads to.
