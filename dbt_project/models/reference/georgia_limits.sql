{{ one_row_per_listing(ref('georgia_pollutant_limits'), first_code='cas') }}
