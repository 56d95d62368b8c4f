{{ one_row_per_listing(ref('north_dakota_pollutant_unit_risks')) }}
