{{ rank_facility_groups('sector_code, sector_name') }}
