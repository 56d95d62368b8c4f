"""The emission factors of Idaho's Appendix 9, read from their printed form."""

import os
import re
from dataclasses import dataclass
from fractions import Fraction
from importlib.resources import files

import polars as pl

from airtox.ingest.errors import InputError
from airtox.storage.store import Store
from airtox.worksheets.form import EDITION
from airtox.worksheets.units import BTU, KG_PER_LB, LB_PER_TON, POUNDS, TANK_FT2_HOURS

WarehousePath = str | os.PathLike[str] | None

# The appendix writes 8.8 × 10⁻⁹ as "8.8 x 10E-9", which is not 88E-9.
_NUMBER = r"(\d+(?:\.\d+)?)(?:(?: ?[x×] ?10[E^]|E)([-+]?\d{1,2}))?"
_FACTOR = re.compile(rf"(<)? ?{_NUMBER}(?: ?- ?{_NUMBER})?", re.IGNORECASE)
_NOTED_RANGE = re.compile(rf"(?:range(?: is)? |\(){_NUMBER} ?- ?{_NUMBER}", re.IGNORECASE)
_DEVICE = re.compile(
    r"\bcontrolled|cyclone|scrubber|knock out|afterburner|incinerator|furnace|baffle|filter", re.IGNORECASE
)
# Each printed unit's start: the throughputs that it takes, and its worth in pounds per base unit of them.
_UNITS = {
    "lb/ton ": (POUNDS, Fraction(1, LB_PER_TON)),
    "g/ton ": (POUNDS, Fraction(1, LB_PER_TON) / 1000 / KG_PER_LB),
    "lb/10e12 btu": (BTU, Fraction(1, 10**12)),
    "lb/hr/ft2": (TANK_FT2_HOURS, Fraction(1)),
    "lb/hr/fk2": (TANK_FT2_HOURS, Fraction(1)),  # the transcription's spelling of ft2
}
_IN_FORCE = """
    select factors.*, revisions.edition
    from raw.idaho_appendix_9 as factors
    inner join raw.revisions_in_force using (revision_id)
    inner join raw.revisions as revisions using (revision_id)
    order by factors.position
"""


@dataclass(frozen=True)
class Factor:
    """A row of the appendix. One with no `printed` factor only says that the pollutant is expected."""

    row: int
    process: str
    scc: str
    pollutant: str
    cas: str | None
    printed: str
    unit: str
    notes: str
    source: str

    @property
    def control(self) -> str:
        if "uncontrolled" in self.notes.lower():
            return "uncontrolled"
        return "controlled" if _DEVICE.search(self.notes) else "not stated"

    @property
    def conversion(self) -> tuple[dict[str, Fraction], Fraction] | None:
        """None for a unit that is not a mass per throughput, such as fibres, or one plant's total."""
        return next((found for start, found in _UNITS.items() if self.unit.lower().startswith(start)), None)

    @property
    def is_upper_bound(self) -> bool:
        parts = self._parts()
        return bool(parts[1] or parts[4])

    @property
    def value(self) -> Fraction:
        """The number, the limit after "<", or the top of a range."""
        parts = self._parts()
        return _number(parts[4], parts[5]) if parts[4] else _number(parts[2], parts[3])

    @property
    def range(self) -> tuple[Fraction, Fraction] | None:
        """The range printed as the factor, else that of the tests behind it."""
        parts = self._parts()
        if parts[4]:
            return _ends(*parts.groups()[1:])
        noted = _NOTED_RANGE.search(self.notes)
        return _ends(*noted.groups()) if noted else None

    def _parts(self) -> re.Match[str]:
        parts = _FACTOR.fullmatch(self.printed)
        if parts is None:
            raise InputError(f"{self.source}: cannot read the emission factor {self.printed!r}.")
        return parts


def _number(digits: str, exponent: str | None) -> Fraction:
    return Fraction(f"{digits}e{exponent or 0}")


def _ends(
    low: str, low_exponent: str | None, high: str, high_exponent: str | None
) -> tuple[Fraction, Fraction]:
    # In "2.1 - 2.9 x 10E-11" the exponent serves both ends.
    return _number(low, low_exponent or high_exponent), _number(high, high_exponent)


def read_factors(warehouse: WarehousePath = None) -> list[Factor]:
    """The warehouse's revision in force, or the built-in table where no warehouse is named or found."""
    store = Store(warehouse)
    if warehouse or store.path.exists():
        rows = store._query(_IN_FORCE)
        if rows.is_empty():
            raise InputError(f"{store.path} has no revision of Idaho's Appendix 9 in force.")
    else:
        table = files("airtox.ingest.documents") / "extracted" / "idaho_appendix_9.csv"
        rows = pl.read_csv(table.read_bytes(), infer_schema=False).with_columns(edition=pl.lit(EDITION))
    return [
        Factor(
            row=int(row["position"]),
            process=row["process"] or "",
            scc=re.sub(r"\D", "", row["scc"] or ""),
            pollutant=row["pollutant"] or "",
            cas=row["cas"],
            printed=row["emission_factor"] or "",
            unit=row["factor_unit"] or "",
            notes=row["notes"] or "",
            source=f"{row['edition']}: Appendix 9 in {row['document']}, row {row['position']}",
        )
        for row in rows.iter_rows(named=True)
    ]


def list_emission_factors(warehouse: WarehousePath = None) -> pl.DataFrame:
    """Every factor as printed, with the row number by which `emission_factors` can choose it."""
    rows = [
        (
            it.row,
            it.process,
            it.scc or None,
            it.pollutant,
            it.printed,
            it.unit,
            it.control,
            it.notes,
            it.source,
        )
        for it in read_factors(warehouse)
        if it.printed
    ]
    texts = ["process", "scc", "pollutant", "factor", "factor_unit", "control", "notes", "source"]
    return pl.DataFrame(rows, {"row": pl.Int64} | dict.fromkeys(texts, pl.String), orient="row")
