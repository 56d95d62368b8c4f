"""Everything that an inventory can say, with the headers that commonly mean it."""

from typing import NamedTuple

from airtox.ingest.inventories.units import UNITS


class Field(NamedTuple):
    level: str  # what it describes: facility, point, site (either, but not stored) or emission
    kind: str  # id, text, code, choice, flag, number, or a dimension of units.UNITS
    spellings: str = ""  # best first, without their unit; one ending in ? counts only with a unit

    @property
    def has_unit(self) -> bool:
        return self.kind in UNITS

    @property
    def is_number(self) -> bool:
        return self.has_unit or self.kind == "number"


FIELDS = {
    "facility_id": Field(
        "facility",
        "id",
        "fac_id facility_identifier facility_number facility_no facility_code site_id plant_id plant_no "
        "plant_number airs_id airs_number srn eis_facility_id agency_facility_id",
    ),
    "facility_name": Field(
        "facility", "text", "facility site_name plant_name fac_name plant company_name company name"
    ),
    "state": Field("facility", "text", "st state_code state_abbr state_name"),
    "county": Field("facility", "text", "county_name parish"),
    "county_fips": Field("facility", "code", "fips fips_code county_fips_code state_county_fips"),
    "city": Field("facility", "text", "town"),
    "address": Field("facility", "text", "street_address street location_address"),
    "naics": Field("facility", "code", "naics_code primary_naics primary_naics_code"),
    "sic": Field("facility", "code", "sic_code primary_sic"),
    "latitude": Field("facility", "number", "lat facility_latitude site_latitude latitude_dd latitude_deg"),
    "longitude": Field(
        "facility", "number", "lon long lng facility_longitude site_longitude longitude_dd longitude_deg"
    ),
    "year": Field(
        "site",
        "code",
        "inventory_year reporting_year emission_year emissions_year calendar_year "
        "report_year ei_year data_year yr ry",
    ),
    "data_set": Field("site", "text"),
    "coordinate_type": Field("site", "choice"),
    "release_point_id": Field(
        "point",
        "id",
        "release_point rel_point_id stack_id stk_id stack_no stack_number stack emission_point_id "
        "emission_point source_id",
    ),
    "release_type": Field("point", "choice", "release_point_type stack_type source_type"),
    "land_use": Field("point", "choice", "urban_rural rural_urban"),
    "release_point_latitude": Field("point", "number", "stack_latitude stack_lat"),
    "release_point_longitude": Field("point", "number", "stack_longitude stack_lon stack_long"),
    "stack_height_ft": Field("point", "length", "stack_height stack_hgt stack_ht stk_hgt stk_ht height?"),
    "stack_diameter_ft": Field(
        "point", "length", "stack_diameter stack_diam stack_dia stk_diam exit_diameter diameter?"
    ),
    "stack_area_ft2": Field("point", "area", "stack_area exit_area"),
    "exit_velocity_ft_s": Field(
        "point", "velocity", "exit_velocity exit_gas_velocity stack_velocity exit_vel stk_vel velocity? vel?"
    ),
    "exit_flow_ft3_s": Field(
        "point",
        "flow",
        "exit_flow exit_flow_rate exit_gas_flow_rate stack_flow stack_flow_rate stk_flow flow_rate? flow?",
    ),
    "exit_temperature_f": Field(
        "point",
        "temperature",
        "exit_temperature exit_gas_temperature exit_gas_temp exit_temp stack_temperature stack_temp "
        "stk_temp temperature? temp?",
    ),
    "heat_release_cal_s": Field("point", "heat", "heat_release"),
    "release_height_ft": Field("point", "length", "release_height fugitive_height rel_hgt"),
    "release_length_ft": Field("point", "length", "release_length fugitive_length"),
    "release_width_ft": Field("point", "length", "release_width fugitive_width"),
    "release_depth_ft": Field("point", "length", "release_depth"),
    "initial_sigma_y_ft": Field("point", "length", "initial_sigma_y sigma_y sy_init"),
    "initial_sigma_z_ft": Field("point", "length", "initial_sigma_z sigma_z sz_init"),
    "fence_distance_ft": Field(
        "point",
        "length",
        "fence_distance fence_line_distance distance_to_fence distance_to_fence_line property_line_distance "
        "distance_to_property_line",
    ),
    "residence_distance_ft": Field("point", "length", "residence_distance distance_to_residence"),
    "business_distance_ft": Field("point", "length", "business_distance distance_to_business"),
    "building_height_ft": Field("point", "length", "building_height bldg_height"),
    "building_width_ft": Field("point", "length", "building_width bldg_width"),
    "building_length_ft": Field("point", "length", "building_length bldg_length"),
    "building_distance_ft": Field("point", "length", "building_distance distance_to_building"),
    "terrain_height_ft": Field("point", "length", "terrain_height"),
    "terrain_distance_ft": Field("point", "length", "terrain_distance"),
    "has_elevated_receptors": Field("point", "flag", "elevated_receptors"),
    "is_dense_gas": Field("point", "flag", "dense_gas"),
    "kiln_type": Field("point", "choice"),
    "process_id": Field(
        "emission", "id", "process process_no process_number emission_unit_id emissions_unit_id eu_id unit_id"
    ),
    "scc": Field("emission", "code", "scc_code source_classification_code"),
    "cas": Field(
        "emission",
        "id",
        "cas_number cas_no cas_num cas_rn cas_registry_number cas_code reported_code pollutant_code "
        "pollutant_id pollutant_cd poll",
    ),
    "pollutant": Field(
        "emission",
        "text",
        "pollutant_name reported_name pollutant_description pollutant_desc chemical chemical_name substance "
        "substance_name compound contaminant air_toxic hap_name",
    ),
    "emissions": Field(
        "emission",
        "annual_mass",
        "emissions emission annual_emissions actual_emissions actual_annual_emissions total_emissions "
        "air_emissions total_air_emissions total_air amount reported_amount quantity annual? actual? ?",
    ),
    "stack_emissions": Field("emission", "annual_mass", "stack_emissions stack_air stack?"),
    "fugitive_emissions": Field("emission", "annual_mass", "fugitive_emissions fugitive_air fugitive?"),
    "unit": Field(
        "emission",
        "text",
        "emissions_unit_of_measure emissions_uom unit_of_measure uom units reported_unit emissions_units "
        "emission_units emissions_unit",
    ),
    "amount_qualifier": Field("emission", "choice", "qualifier"),
    "row_label": Field("emission", "text"),  # any column that may mark its row as a total
    "row_filter": Field("emission", "id"),  # a column of a map's [emissions.only]
    "reporting_period": Field("emission", "text"),
    "max_lb_hr": Field(
        "emission",
        "hourly_mass",
        "max? maximum? max_hourly max_hourly_rate max_hourly_emissions maximum_hourly_rate "
        "maximum_hourly_emissions max_rate? max_emissions?",
    ),
    "hours_per_year": Field(
        "emission", "number", "operating_hours annual_hours hours_yr hrs_yr hrs_per_year hours_year"
    ),
    "hours_per_day": Field("emission", "number", "hours_day hrs_day hrs_per_day"),
    "batch_lb": Field("emission", "mass", "batch?"),
    "batch_hours": Field("emission", "number"),
    "batches_per_year": Field("emission", "number"),
    "project_years": Field("emission", "number"),
    "is_highly_reactive": Field("emission", "flag", "highly_reactive"),
    "is_reported_pbt": Field("emission", "flag", "pbt"),
}
AMOUNT_FIELDS = ("emissions", "stack_emissions", "fugitive_emissions")
FACILITY_FIELDS = [name for name, field in FIELDS.items() if field.level == "facility"][1:]
POINT_FIELDS = [name for name, field in FIELDS.items() if field.level == "point"][1:]

# The stored value, and the other words for it. An empty stored value means "not said".
YES_OR_NO = {"yes": "y true t 1 x", "no": "n false f 0"}
CHOICES = {
    "release_type": {
        "stack": "vertical point vertical_stack",
        "horizontal": "horizontal_stack goose_neck downward downward_facing_vent",
        "capped": "capped_stack rain_cap vertical_with_rain_cap",
        "fugitive": "fugitives fugitive_area",
        "area": "area_source",
        "volume": "volume_source",
        "flare": "",
        "": "unknown",
    },
    "land_use": {"rural": "r", "urban": "u", "": "unknown"},
    "kiln_type": {"continuous_powered": "powered_continuous", "continuous": "", "batch": ""},
    "amount_qualifier": {"form_a": "", "below_limit": "less_than", "not_detected": "nd bdl", "blank": ""},
    "coordinate_type": {"degrees": "l", "utm": "u"},
}
