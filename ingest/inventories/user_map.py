"""A user's TOML map: which sheets hold which tables, and what their columns and codes mean."""

import difflib
import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from airtox.ingest.errors import InputError
from airtox.ingest.files.kinds import file_kind
from airtox.ingest.files.sheet import Row, Sheet
from airtox.ingest.files.text import TextSheet
from airtox.ingest.inventories.fields import AMOUNT_FIELDS, CHOICES, FIELDS, YES_OR_NO
from airtox.ingest.inventories.headers import Meaning, meaning_of
from airtox.ingest.inventories.recognition import header_candidates
from airtox.ingest.inventories.table import Column, Table
from airtox.ingest.inventories.units import find_unit, squashed

ROLES = ("emissions", "stacks", "facilities")
POLLUTANT_COLUMN = "pollutant_column"
SETTINGS = {"year": int, "state": str, "unit": str, "encoding": str, "decimal": str}
SECTION_KEYS = {
    "sheet": str,
    "file": str,
    "header_row": int,
    "missing_number": int,
    "columns": dict,
    "constants": dict,
}
EMISSIONS_KEYS = SECTION_KEYS | {"fill_down": bool, "only": dict, "pollutant_columns": list}
TYPE_NAMES = {
    int: "a whole number",
    str: "text in quotes",
    dict: "a [section]",
    bool: "true or false",
    list: "a [list]",
}


@dataclass
class UserMap:
    name: str = ""
    settings: dict[str, Any] = field(default_factory=dict)
    sections: dict[str, dict[str, Any]] = field(default_factory=dict)
    values: dict[str, dict[str, str]] = field(default_factory=dict)
    pollutant_codes: dict[str, str] = field(default_factory=dict)

    def tables(self, sheets: list[Sheet]) -> list[Table]:
        return [table for role in self.sections for table in self._tables_of(role, sheets)]

    def _tables_of(self, role: str, sheets: list[Sheet]) -> list[Table]:
        section, place = self.sections[role], f"{self.name}, [{role}]"
        named = [
            sheet
            for sheet in sheets
            if is_named(sheet.name, section.get("sheet"))
            and is_named(Path(sheet.file_name).name, section.get("file"))
        ]
        if not named:
            raise InputError(
                f"{place}: there is no {section.get('sheet') or section.get('file')!r} among "
                f"{', '.join(sheet.label for sheet in sheets)}."
            )
        wanted = [(key, text) for key, texts in section["columns"].items() for text in _listed(texts)]
        wanted += [("row_filter", text) for text in section.get("only", {})]
        wanted += [(POLLUTANT_COLUMN, text) for text in section.get("pollutant_columns", [])]
        headers = [(sheet, _best_header(sheet, wanted, section.get("header_row"))) for sheet in named]
        tables = [
            table
            for sheet, header in headers
            if all(_matches(text, header) for _, text in wanted)
            for table in self._checked(_by_pollutant(self._table(role, sheet, header, wanted)))
        ]
        if tables:
            return tables
        sheet, header = max(headers, key=lambda it: sum(bool(_matches(text, it[1])) for _, text in wanted))
        absent = next(text for _, text in wanted if not _matches(text, header))
        present = [cell for cell in header.cells if cell]
        raise InputError(
            f"{place}: {sheet.label} has no column '{absent}'.{suggestion(absent, present)} "
            f"Its columns: {', '.join(present)}."
        )

    def _table(self, role: str, sheet: Sheet, header: Row, wanted: list[tuple[str, str]]) -> Table:
        section, place = self.sections[role], f"{self.name}, [{role}]"
        table = Table(sheet, "mapped", header, [], role, missing_number=section.get("missing_number"))
        table.joined = frozenset(("facility_id", "release_point_id", "process_id"))
        table.fills_down = section.get("fill_down", False)
        for key, text in wanted:
            positions = _matches(text, header)
            meaning = Meaning(key, 0, None) if key == POLLUTANT_COLUMN else _meaning(key, place)
            if len(positions) > 1:
                raise InputError(f"{sheet.place(header.number)}: more than one column is headed '{text}'.")
            table.columns.append(Column(meaning.field, positions[0], text, meaning.unit))
            if key == "row_filter":
                table.only[positions[0]] = [str(word) for word in _listed(section["only"][text])]
        for key, value in section.get("constants", {}).items():
            meaning = _meaning(key, place)
            if FIELDS[meaning.field].is_number:
                if type(value) not in (int, float) or meaning.field in AMOUNT_FIELDS:
                    raise InputError(f"{place}: the constant {key} must be a number, and not an amount.")
                value = value * meaning.unit.factor + meaning.unit.offset if meaning.unit else value
                table.constants[meaning.field] = float(f"{value:.12g}")
            else:
                _check_choice(meaning.field, str(value), place)
                table.constants[meaning.field] = str(value)
        return table

    def _checked(self, tables: list[Table]) -> list[Table]:
        table = tables[0]
        key = {"stacks": "release_point_id", "facilities": "facility_id"}.get(table.role)
        if missing := ([key] * (not table.has(key)) if key else table.missing_for_emissions()):
            raise InputError(
                f"{self.name}, [{table.role}]: no column is given for the {' or the '.join(missing)}."
            )
        return tables


def _by_pollutant(table: Table) -> list[Table]:
    """A table with a column for each pollutant is read as one table for each. "Benzene (tpy)" has a unit."""
    shared = [column for column in table.columns if column.field != POLLUTANT_COLUMN]
    tables = []
    for column in table.columns_of(POLLUTANT_COLUMN):
        parts = re.fullmatch(r"(?s)(.+?)[\s,_]+[(\[]?([\w/]+)[)\]]?", column.header)
        unit = find_unit("annual_mass", parts[2]) if parts else None
        tables.append(
            replace(
                table,
                columns=[*shared, column._replace(field="emissions", unit=unit)],
                constants=table.constants | {"pollutant": parts[1] if parts and unit else column.header},
                is_pollutant_column=True,
            )
        )
    return tables or [table]


def read_map(path: Path) -> UserMap:
    if file_kind(path) != "text":
        raise InputError(f"{path.name}: is not a text file. --map takes a TOML file.")
    try:
        content = tomllib.loads("\n".join(TextSheet(path.name, lambda: path.open("rb"), None).lines()))
    except tomllib.TOMLDecodeError as error:
        raise InputError(
            f"{path.name}: is not valid TOML: {error}. Text needs straight quotes around it."
        ) from None
    _check_keys(content, SETTINGS | dict.fromkeys((*ROLES, "values", "pollutant_codes"), dict), path.name)
    user_map = UserMap(
        path.name,
        settings={key: content[key] for key in SETTINGS if key in content},
        sections={role: content[role] for role in ROLES if role in content},
        pollutant_codes=content.get("pollutant_codes", {}),
    )
    _check_keys(
        user_map.pollutant_codes,
        dict.fromkeys(user_map.pollutant_codes, str),
        f"{path.name}, [pollutant_codes]",
    )
    for role, section in user_map.sections.items():
        _check_keys(
            section, EMISSIONS_KEYS if role == "emissions" else SECTION_KEYS, f"{path.name}, [{role}]"
        )
        _check_pollutant_columns(section, f"{path.name}, [{role}]")
        if not section.get("columns"):
            raise InputError(f"{path.name}: [{role}] needs a section [{role}.columns].")
        for key, texts in section["columns"].items():
            _meaning(key, f"{path.name}, [{role}.columns]")
            if not texts or not all(isinstance(text, str) and text for text in _listed(texts)):
                raise InputError(f"{path.name}, [{role}.columns]: {key} needs a column's header, in quotes.")
    translatable = [name for name, it in FIELDS.items() if it.kind in ("choice", "flag") or name == "unit"]
    _check_keys(content.get("values", {}), dict.fromkeys(translatable, dict), f"{path.name}, [values]")
    for name, words in content.get("values", {}).items():
        user_map.values[name] = {word: str(value) for word, value in words.items()}
        for value in user_map.values[name].values():
            _check_choice(name, value, f"{path.name}, [values.{name}]")
    return user_map


def _check_pollutant_columns(section: dict[str, Any], place: str) -> None:
    headers = section.get("pollutant_columns", [])
    if not all(isinstance(text, str) for text in headers) or len(set(headers)) < len(headers):
        raise InputError(f"{place}: pollutant_columns must list each header once, in quotes.")
    for key in section.get("columns", {}) if headers else ():
        if _meaning(key, place).field in ("cas", "pollutant", "max_lb_hr", "batch_lb", *AMOUNT_FIELDS):
            raise InputError(f"{place}: with pollutant_columns, remove {key} from the columns.")


def is_named(name: str | None, pattern: str | None) -> bool:
    if pattern is None:
        return True
    name, pattern = (name or "").strip().lower(), pattern.strip().lower()
    return name == pattern or fnmatchcase(name, pattern)


def suggestion(text: str, known: Iterable[str]) -> str:
    close = difflib.get_close_matches(text, list(known), n=1)
    return f" Did you mean '{close[0]}'?" if close else ""


def _listed(value: Any) -> list:
    return value if isinstance(value, list) else [value]


def _matches(text: str, header: Row) -> list[int]:
    """Exact matches first, as "Pollutant" and "Pollutant#" differ only in punctuation."""
    for key in (str, str.lower, squashed):
        if found := [at for at, cell in enumerate(header.cells) if cell and key(cell) == key(text.strip())]:
            return found
    return []


def _best_header(sheet: Sheet, wanted: list[tuple[str, str]], number: int | None) -> Row:
    rows = [row for row in [*header_candidates(sheet), *sheet.head] if number in (None, row.number)]
    return max(rows, key=lambda row: sum(bool(_matches(text, row)) for _, text in wanted), default=Row(0, ()))


def _meaning(key: str, place: str) -> Meaning:
    meaning = meaning_of(key)
    if not meaning:
        raise InputError(f"{place}: '{key}' is not a column of the plain layout.{suggestion(key, FIELDS)}")
    if FIELDS[meaning.field].has_unit and not meaning.unit and meaning.field not in AMOUNT_FIELDS:
        raise InputError(f"{place}: '{key}' needs its unit, as in {meaning.field}.")
    return meaning


def _check_keys(content: dict[str, Any], types: dict[str, Any], place: str) -> None:
    for key, value in content.items():
        if key not in types:
            raise InputError(
                f"{place}: '{key}' is not known here.{suggestion(key, types)} Known: {', '.join(types)}."
            )
        if not isinstance(value, types[key]):
            raise InputError(f"{place}: {key} must be {TYPE_NAMES[types[key]]}.")


def _check_choice(name: str, value: str, place: str) -> None:
    choices = YES_OR_NO if FIELDS[name].kind == "flag" else CHOICES.get(name)
    if (
        choices
        and value
        and squashed(value) not in map(squashed, " ".join([*choices, *choices.values()]).split())
    ):
        raise InputError(
            f"{place}: {name} cannot be '{value}'. Use one of: {', '.join(filter(None, choices))}."
        )
