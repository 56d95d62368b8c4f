"""EPA's layouts, each as a table of column names.

A key is a header of the plain layout, so it carries the unit. Its value lists the layout's own headers, best
first; "a+b" joins two columns into one identifier. Case, punctuation and leading numbers are ignored.
"""

from dataclasses import dataclass, field

# EIS release point types. A goose neck (4) and a downward vent (6) have no upward momentum.
EIS_RELEASE_TYPES = {
    "1": "fugitive",
    "2": "stack",
    "3": "horizontal",
    "4": "horizontal",
    "5": "capped",
    "6": "horizontal",
    "7": "fugitive",
    "8": "stack",
    "9": "fugitive",
    "99": "",
}


@dataclass(frozen=True)
class Layout:
    name: str
    marks: str  # the keys whose columns must all be present
    columns: dict[str, str]
    values: dict[str, dict[str, str]] = field(default_factory=dict)
    is_smoke: bool = False  # has "#" comment lines, and writes -9 for a missing number


TRI = Layout(
    "tri",
    "facility_id stack_emissions fugitive_emissions",
    {
        "year": "year reporting_year",
        "facility_id": "trifd trifid tri_facility_id",
        "facility_name": "facility_name",
        "address": "street_address",
        "city": "city",
        "county": "county",
        "state": "st state",
        "latitude": "latitude",
        "longitude": "longitude",
        "naics": "primary_naics industry_sector_code",
        "sic": "primary_sic",
        "process_id": "doc_ctrl_num",  # a facility may file several forms for one chemical
        "cas": "cas cas_compound_id tri_chemical_compound_id",
        "pollutant": "chemical",
        "is_reported_pbt": "pbt classification",
        "amount_qualifier": "form_type",
        "unit": "unit_of_measure",
        "fugitive_emissions": "fugitive_air",
        "stack_emissions": "stack_air",
    },
    values={
        "amount_qualifier": {"A": "form_a", "R": ""},
        "is_reported_pbt": {"PBT": "yes", "Dioxin": "yes", "TRI": "no", "Non-PBT": "no"},
    },
)
NEI = Layout(
    "nei",
    "facility_id cas emissions",
    {
        "year": "inventory_year year",
        "data_set": "data_set",
        "facility_id": "eis_facility_id eis_facility_site_id eis_identifier",
        "facility_name": "site_name facility_site_name facility_name",
        "state": "state st_usps_cd postal_abbreviation addr_state_cd",
        "county": "county county_name",
        "county_fips": "fips_code state_and_county_fips_code fips",
        "city": "city locality",
        "address": "address location_address_text",
        "naics": "primary_naics_code naics_code naics_cd naics",
        "latitude": "site_latitude latitude_msr latitude",
        "longitude": "site_longitude longitude_msr longitude",
        "release_point_id": "eis_release_point_id",
        "process_id": "eis_process_id eis_emissions_process_id eis_unit_id eis_emissions_unit_id",
        "scc": "scc",
        "cas": "pollutant_code pollutant_cd",
        "pollutant": "pollutant_desc pollutant_description description",
        "emissions": "total_emissions",
        "unit": "emissions_uom uom",
        "reporting_period": "reporting_period",
        "hours_per_year": "actual_hours",
        "hours_per_day": "avg_hours_per_day",
    },
    values={"release_type": EIS_RELEASE_TYPES},
)
SMOKE_STACK = {
    "release_type": "erptype",
    "stack_height_ft": "stkhgt",
    "stack_diameter_ft": "stkdiam",
    "exit_temperature_f": "stktemp",
    "exit_flow_ft3_s": "stkflow",
    "exit_velocity_ft_s": "stkvel",
    "naics": "naics",
    "scc": "scc",
    "hours_per_year": "annual_avg_hours_per_year",
}
FF10 = Layout(
    "ff10",
    "facility_id cas emissions_tpy",
    SMOKE_STACK
    | {
        "county_fips": "region_cd",
        "facility_id": "facility_id",
        "facility_name": "facility_name",
        "release_point_id": "rel_point_id",
        "process_id": "unit_id+process_id",
        "cas": "poll",
        "emissions_tpy": "ann_value",
        "release_point_latitude": "latitude",
        "release_point_longitude": "longitude",
        "release_height_ft": "fug_height",
        "release_width_ft": "fug_width_xdim fug_width_ydim",
        "release_length_ft": "fug_length_ydim fug_length_xdim",
    },
    values={"release_type": EIS_RELEASE_TYPES},
    is_smoke=True,
)
ORL = Layout(
    "orl",
    "facility_id cas emissions_tpy",
    SMOKE_STACK
    | {
        "county_fips": "fips",
        "facility_id": "fips+plantid",  # a plant's number is unique only within its county
        "facility_name": "plant",
        "release_point_id": "pointid+stackid",
        "process_id": "segment",
        "sic": "sic",
        "coordinate_type": "ctype",
        "release_point_longitude": "xloc",
        "release_point_latitude": "yloc",
        "cas": "poll cas polcode",
        "emissions_tpy": "ann_emis",
        "release_height_ft": "release_height_fugitive",
        "hours_per_day": "annual_avg_hours_per_day",
    },
    values={"release_type": EIS_RELEASE_TYPES},
    is_smoke=True,
)
HEM_EMISSIONS = Layout(
    "hem",
    "facility_id release_point_id pollutant emissions_tpy",
    {
        "facility_id": "facility_id",
        "release_point_id": "source_id",
        "pollutant": "hem3chem hem4chem hem_chem pollutant",
        "emissions_tpy": "sum_emission_tpy",
    },
)
HEM_LOCATIONS = Layout(
    "hem",
    "facility_id release_point_id coordinate_type release_type",
    {
        "facility_id": "facility_id",
        "release_point_id": "source_id",
        "coordinate_type": "location_type",
        "release_point_longitude": "longitude",
        "release_point_latitude": "latitude",
        "release_type": "source_type",
        "release_length_m": "lengthx",
        "release_width_m": "lengthy",
        "initial_sigma_y_m": "horz_dim",
        "initial_sigma_z_m": "vert_dim",
        "release_height_m": "area_vol_release_hgt",
        "stack_height_m": "stack_hgt_m",
        "stack_diameter_m": "stack_diameter_m",
        "exit_velocity_m_s": "exit_gas_vel_m",
        "exit_temperature_k": "exit_gas_temp_k",
    },
    values={
        "release_type": {"P": "stack", "C": "capped", "H": "horizontal", "A": "area", "V": "volume"}
        | {"I": "area", "N": "fugitive", "B": "fugitive"}  # polygon, line and buoyant line
    },
)
LAYOUTS = (TRI, NEI, FF10, ORL, HEM_EMISSIONS, HEM_LOCATIONS)

# The order of the columns, for files without a header row. "-" is a column that is not read.
FF10_ORDER = (
    "- region_cd - facility_id unit_id rel_point_id process_id - - - - scc poll ann_value - facility_name "
    "erptype stkhgt stkdiam stktemp stkflow stkvel naics longitude latitude "
    + "- " * 21
    + "fug_height fug_width_xdim fug_length_ydim - - annual_avg_hours_per_year "
    + "- " * 25
)
ORL_ORDER = (
    "fips plantid pointid stackid segment plant scc erptype - stkhgt stkdiam stktemp stkflow stkvel sic - "
    "naics ctype xloc yloc - poll ann_emis "
    + "- " * 15
    + "release_height_fugitive "
    + "- " * 18
    + "annual_avg_hours_per_day annual_avg_hours_per_year "
    + "- " * 20
)
