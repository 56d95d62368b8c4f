"""An inventory in which each facility is one test case."""

import polars as pl

# The stack of Georgia's Appendix C, for which EPA's SCREEN3 gives POOR µg/m³ at 1 lb/hr.
POOR_STACK = {
    "release_type": "stack",
    "stack_height_ft": 20,
    "stack_diameter_ft": 1,
    "exit_velocity_ft_s": 10,
    "exit_temperature_f": 77,
    "fence_distance_ft": 0,
    "building_height_ft": 0,
    "land_use": "rural",
}
POOR = 224.9
BARE = dict.fromkeys(POOR_STACK)
FUGITIVE = BARE | {"release_type": "fugitive"}
G_S_PER_LB_HR = 453.59237 / 3600


def steady(pollutant, lb_hr):
    """All year at a reported hourly rate, so that no rate is assumed."""
    return {"pollutant": pollutant, "emissions_lb_yr": lb_hr * 8760, "max_lb_hr": lb_hr}


def yearly(pollutant, lb_yr):
    return {"pollutant": pollutant, "emissions_lb_yr": lb_yr}


def load_cases(warehouse, facilities, **options):
    """`facilities` gives each case's rows. A row is a poor-dispersion stack of its own unless it says not."""
    rows = [
        POOR_STACK | {"facility_id": name, "release_point_id": f"S{number}"} | change
        for name, changes in facilities.items()
        for number, change in enumerate(changes)
    ]
    return warehouse.load(pl.DataFrame(rows, infer_schema_length=None), name="cases", **options)


def add_refined(warehouse, rows):
    """Rows of facility, pollutant, averaging time, receptor and µg/m³."""
    columns = ["facility_id", "pollutant", "averaging_time", "receptor", "concentration_ug_m3"]
    return warehouse.add_refined(pl.DataFrame(rows, columns, orient="row", infer_schema_length=None))


class Views:
    """Reads each view once, as planning one takes longer than running it."""

    def __init__(self, warehouse, prefix):
        self.warehouse, self._prefix, self._frames = warehouse, prefix, {}

    def rows(self, view, facility, **wanted):
        if view not in self._frames:
            self._frames[view] = self.warehouse.sql(f"from {view if '.' in view else self._prefix + view}")
        return self._frames[view].filter(facility_id=facility, **wanted).to_dicts()

    def one(self, view, facility, **wanted):
        (row,) = self.rows(view, facility, **wanted)
        return row

    def cells(self, view, facility, columns, **wanted):
        row = self.one(view, facility, **wanted)
        return tuple(row[column] for column in columns.split())
