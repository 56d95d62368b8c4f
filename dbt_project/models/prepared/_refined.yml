models:
  - name: refined_rates
    description: One row per release point and toxic pollutant, with the rates that a refined model is run or scaled at.
    columns:
      - {name: hourly_g_s, description: "The rate for averages of up to 24 hours, g/s."}
      - {name: annual_g_s, description: "The rate for the annual average, g/s."}
      - {name: michigan_annual_g_s, description: "The same, but no less than a tenth of the hourly rate, g/s."}
