{{ north_dakota_tier(2) }}
