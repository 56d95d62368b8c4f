{{ north_dakota_tier(3) }}
