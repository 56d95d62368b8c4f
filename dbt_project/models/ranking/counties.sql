{{ rank_facility_groups('state, county') }}
