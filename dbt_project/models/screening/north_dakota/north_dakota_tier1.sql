{{ north_dakota_tier(1) }}
