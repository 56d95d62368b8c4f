"""The registry's seeds, held in memory for look-ups."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import TYPE_CHECKING

from airtox.identity.names import name_key, spelling_keys
from airtox.ingest.cas import cas_as_written

if TYPE_CHECKING:
    import duckdb

TOTAL_CHROMIUM = "7440-47-3"
CHROMIUM_SPECIES = ("18540-29-9", "16065-83-1")

_NAME_AND_REMARK = re.compile(r"(.+?) ?\(((?:[^()]|\([^()]*\))+)\)")
_AS_ELEMENT = re.compile(r"(.+?)(?:,? as | ?\(as )([a-z]{2})\)?", re.IGNORECASE)
_LONGEST_NAME = 300


@dataclass(frozen=True)
class Registry:
    """Each mapping gives or takes a pollutant_code."""

    names: dict[str, str]
    groups: dict[str, str]
    by_code: dict[str, str]
    by_name_key: dict[str, str]

    @classmethod
    def read(cls, connection: duckdb.DuckDBPyConnection) -> Registry:
        pollutants = connection.execute(
            "select pollutant_code, pollutant_name, group_code from seeds.pollutant_registry order by all"
        ).fetchall()
        aliases = connection.execute(
            "select alias_type, alias, pollutant_code from seeds.pollutant_aliases order by all"
        ).fetchall()
        return cls(
            names={code: name for code, name, _ in pollutants},
            groups={code: group for code, _, group in pollutants if group},
            by_code={alias.upper(): code for kind, alias, code in aliases if kind == "code"},
            by_name_key={name_key(alias): code for kind, alias, code in aliases if kind == "name"},
        )

    def label(self, code: str) -> str:
        return f"{self.names[code]} ({code})" if code in self.names else code

    def find_name(self, name: str) -> str | None:
        """The pollutant with exactly this name. A remark after the name must mean the same pollutant."""
        if len(name) > _LONGEST_NAME:
            return None
        if code := self._listed(name):
            return code
        if parts := _NAME_AND_REMARK.fullmatch(name) or _AS_ELEMENT.fullmatch(name):
            code, remark = self._listed(parts[1]), parts[2].removeprefix("as ")
            if code in (self._listed(remark), self.by_code.get(remark.upper()), cas_as_written(remark)):
                return code
        return None

    def lineage(self, code: str) -> list[str]:
        """`code`, its group, that group's group and so on."""
        codes = [code]
        while codes[-1] in self.groups:
            codes.append(self.groups[codes[-1]])
        return [*codes, TOTAL_CHROMIUM] if codes[-1] in CHROMIUM_SPECIES else codes

    def _listed(self, name: str) -> str | None:
        return next((self.by_name_key[key] for key in spelling_keys(name) if key in self.by_name_key), None)
