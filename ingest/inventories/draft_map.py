"""The error for a file that is not recognised: what is missing, and a map to edit."""

import json
from itertools import islice
from pathlib import Path

from airtox.ingest.errors import InputError
from airtox.ingest.files.numbers import parse_number
from airtox.ingest.files.sheet import Sheet
from airtox.ingest.inventories.fields import AMOUNT_FIELDS, FIELDS
from airtox.ingest.inventories.recognition import header_candidates
from airtox.ingest.inventories.table import Column, Table

MOST_UNUSED_SHOWN = 30
NEEDED = {
    "facility": 'facility_id = ""  # for a single facility, move this under [emissions.constants]',
    "pollutant": 'pollutant = ""  # or cas',
    "amount": 'emissions_lb_yr = ""  # or emissions_tpy; or emissions, with a column for unit',
}


class UnrecognisedLayoutError(InputError):
    def __init__(self, problem: str, draft: str) -> None:
        super().__init__(
            f"{problem}\nSave this draft as map.toml, edit it, and add --map map.toml:\n\n{draft}"
        )
        self.draft = draft


def unrecognised(sheets: list[Sheet], tables: list[Table], problem: str | None = None) -> InputError:
    """`tables` are the best guesses at `sheets`; a sheet with no known header at all has none."""
    sheets = [sheet for sheet in sheets if header_candidates(sheet)] or sheets
    guessed = {id(table.sheet) for table in tables}
    tables = tables + [_widest(it) for it in sheets if id(it) not in guessed and header_candidates(it)]
    if not tables:
        return InputError(
            f"{sheets[0].label}: is not a table: no line has cells divided by commas, tabs, semicolons "
            "or bars."
        )
    main = min(
        tables, key=lambda it: (it.role != "emissions", bool(it.role), len(it.missing_for_emissions()))
    )
    sections = {"emissions": main} | {
        it.role: it for it in tables if it is not main and it.role in ("stacks", "facilities")
    }
    if not problem and main.role and not _possible_pollutants(main):
        problem = (
            f"{main.sheet.label}: is a table of {main.role}, with no amounts. Give its emissions file too."
        )
    problem = problem or (
        f"{main.sheet.label}: is not a layout that airtox knows: no column was recognised for the "
        f"{' or the '.join(main.missing_for_emissions())}."
    )
    draft = "\n".join(_section(role, table, sections) for role, table in sections.items())
    return UnrecognisedLayoutError(problem, draft)


def _widest(sheet: Sheet) -> Table:
    rows = header_candidates(sheet)
    widest = max(sum(map(bool, row.cells)) for row in rows)
    return Table(sheet, "plain", next(row for row in rows if sum(map(bool, row.cells)) >= 0.8 * widest), [])


def _possible_pollutants(table: Table) -> list[str]:
    """The unused columns of numbers, in a table that has no column of pollutants."""
    if table.has("cas", "pollutant", *AMOUNT_FIELDS) or not table.columns:
        return []
    numeric = [
        header
        for position, header in table.unused_headers().items()
        if any(parse_number(text) is not None for text in table.examples(position)[:20])
    ]
    return numeric if len(numeric) > 1 else []


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _key(column: Column) -> str:
    field = FIELDS[column.field]
    if not field.has_unit:
        return column.field
    stem = field.spellings.split()[0].rstrip("?")
    if column.unit and column.field in AMOUNT_FIELDS:
        return f"{stem}_tpy" if column.unit.name == "ton" else f"{stem}_{column.unit.name}_yr"
    if column.unit:
        return f"{stem}_{column.unit.name.lower().replace('/', '_')}"
    return stem if column.field in AMOUNT_FIELDS else f"# {stem}_UNIT"


def _section(role: str, table: Table, sections: dict[str, Table]) -> str:
    lines = [f"[{role}]"]
    if table.sheet.name:
        lines.append(f"sheet = {_quoted(table.sheet.name)}")
    elif len(sections) > 1:
        lines.append(f"file = {_quoted(Path(table.sheet.file_name).name)}")
    if role == "emissions" and (headers := _possible_pollutants(table)):
        lines.append(
            "# If each pollutant has a column of its own, list those in place of pollutant and emissions:"
        )
        lines.append(f"# pollutant_columns = [{', '.join(map(_quoted, headers))}]")
    lines += ["", f"[{role}.columns]"]
    columns = list({column.field: column for column in reversed(table.columns)}.values())[::-1]
    lines += [f"{_key(column)} = {_quoted(column.header)}" for column in columns]
    if role == "emissions":
        lines += [NEEDED[what] for what in table.missing_for_emissions()]
        if not table.has("facility_id", "facility_name") and len(sections) == 1:
            lines += [NEEDED["facility"]] * (NEEDED["facility"] not in lines)
        if "stacks" in sections and not table.has("release_point_id"):
            lines.append('release_point_id = ""  # the column that this table shares with [stacks]')
    used = {column.position for column in columns}
    unused = ((at, text) for at, text in enumerate(table.header.cells) if text and at not in used)
    for position, text in islice(unused, MOST_UNUSED_SHOWN):
        example = next(iter(table.examples(position)), None)
        lines.append(
            f"# ? = {_quoted(text[:60])}" + (f"  # such as {_quoted(example[:30])}" if example else "")
        )
    return "\n".join(lines) + "\n"
