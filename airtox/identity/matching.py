"""The rules that settle one reported code and name."""

import re
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from airtox.identity.names import tidy
from airtox.identity.registry import CHROMIUM_SPECIES, TOTAL_CHROMIUM, Registry
from airtox.ingest.cas import cas_as_written, cas_candidates

_NO_CODE = re.compile(r"[\W0_]*|n\.?/?a\.?|#n/a|none|null|nan|unknown|various|-9+", re.IGNORECASE)
_NUMBER = re.compile(r"0*(\d+)(?:[.,]0+)?", re.ASCII)
_DASHED = re.compile(r"\d\s*[-‐‑‒–—−]\s*\d")
_MASS_BASIS = re.compile(r"\bas ([a-z]+)\)?$", re.IGNORECASE)
_TRI_CATEGORY = re.compile(r"N\d{3}")
_WORDS_OF_ANY_NAME = frozenset({"and", "compound", "compounds", "total", "dust", "acid", "matter", "organic"})
_COBALT_OR_CARBON_MONOXIDE = "Co"


class Match(NamedTuple):
    pollutant_code: str
    match_method: str
    match_note: str | None = None
    suggestion: str | None = None


class Matcher:
    """Matches the codes and names of one inventory, whose codes are `all_codes`."""

    def __init__(self, registry: Registry, all_codes: Iterable[str | None] = ()) -> None:
        self._registry = registry
        # The NEI's group codes are small numbers, and so are many agencies' own codes.
        short_numbers = {code for code in map(_plain_code, map(tidy, all_codes)) if _is_short_number(code)}
        unknown = len(short_numbers - registry.by_code.keys())
        self._has_own_numbering = unknown >= 3 and unknown > len(short_numbers) / 2

    def match(self, code: str | None, name: str | None, mapped_code: str | None = None) -> Match:
        code, name, mapped_code = tidy(code), tidy(name), tidy(mapped_code)
        if mapped_code:
            return self._match_mapped(mapped_code)
        if _NO_CODE.fullmatch(code):
            return self._match_text(name) or _unrecognised(name.lower())
        named = self._registry.find_name(name)
        coded = self._read_code(code, named)
        if coded is None:
            return self._match_without_code(code, name)
        if named is None:
            return self._note_mass_basis(self._confirm(coded, code, name), name)
        return self._settle(coded, named, code)

    def _match_mapped(self, mapped_code: str) -> Match:
        if found := Matcher(self._registry)._match_text(mapped_code):
            return Match(found.pollutant_code, "user_map")
        return _unrecognised(mapped_code, f"The map gives {mapped_code}, which is not a known code or name.")

    def _match_text(self, text: str) -> Match | None:
        """One cell that may hold a name or a code."""
        if named := self._registry.find_name(text):
            return Match(named, "name")
        coded = self._read_code(text)
        return coded and self._confirm(coded, text, "")

    def _read_code(self, text: str, named: str | None = None) -> Match | None:
        registry, plain = self._registry, _plain_code(text)
        if text == _COBALT_OR_CARBON_MONOXIDE:
            return None
        if plain in registry.by_code:
            return Match(registry.by_code[plain], "code")
        candidates = cas_candidates(text)
        if not candidates:
            return Match(text.lower(), "code") if text.lower() in registry.names else None

        as_written = cas_as_written(text)
        # Three numbers in a hundred are the serial of a date that passes, so a serial needs more support.
        known = [cas for cas in candidates if cas in registry.names and not _is_short_number(plain)]
        is_plain_date = not plain.isdigit() and len(candidates) == 1 and re.search(r"\d{4}", text)
        if named in candidates:
            cas = str(named)
        elif len(known) == 1:
            cas = known[0]
        elif as_written in candidates or is_plain_date:
            cas = candidates[0]
        else:
            return None
        if cas == as_written:
            return Match(cas, "cas")
        note = f"{text} was read as {registry.label(cas)}, which a spreadsheet turns into a date."
        return Match(cas, "repaired_cas", None if cas == named else note)

    def _match_without_code(self, code: str, name: str) -> Match:
        """The code is no known code and no valid CAS number, but either cell may hold a name."""
        found = self._match_text(name)
        if named := self._registry.find_name(code):
            first = Match(named, "name")
            return self._settle(first, found.pollutant_code, code) if found else first
        as_written = cas_as_written(code)
        if (
            as_written
            and found
            and (_DASHED.search(code) or _differ_little(as_written, found.pollutant_code))
        ):
            return found._replace(match_note=f"{code} fails the CAS check digit, so the name was used.")
        if as_written and _DASHED.search(code):
            return _unrecognised(as_written, f"{code} fails the CAS check digit.")
        return found or _unrecognised(_plain_code(code))

    def _confirm(self, coded: Match, code: str, name: str) -> Match:
        """With no known name to agree, a number that is not a CAS number may be the agency's own."""
        plain = _plain_code(code)
        if coded.match_method == "cas" or not plain.isdigit():
            return coded
        label = self._registry.label(coded.pollutant_code)
        if re.search("[a-z]", name.lower()):
            if self._resembles(name, coded.pollutant_code):
                return coded._replace(match_note=f"{plain}, named {name}, was read as {label}.")
            doubt = f"the name {name} does not fit it"
        elif self._has_own_numbering and _is_short_number(plain):
            doubt = "this inventory seems to number its pollutants in its own way"
        else:
            return coded
        return _unrecognised(plain, f"{plain} can stand for {label}, but {doubt}.")._replace(suggestion=label)

    def _note_mass_basis(self, match: Match, name: str) -> Match:
        """A compound's amount is scaled to its metal, which is wrong if the amount is metal mass already."""
        basis = _MASS_BASIS.search(name)
        groups = self._registry.lineage(match.pollutant_code)[1:]
        if basis is None or self._registry.find_name(basis[1]) not in groups:
            return match
        note = (
            f"The name says 'as {basis[1]}', but the amount is taken as the mass of the whole compound. "
            f"If it is not, report it as {self._registry.label(groups[0])}."
        )
        return match._replace(match_note=note)

    def _settle(self, coded: Match, named: str, code: str) -> Match:
        """Both the code and the name stand for a pollutant."""
        registry = self._registry
        by_code, by_name = registry.label(coded.pollutant_code), registry.label(named)
        if coded.pollutant_code == TOTAL_CHROMIUM and named in CHROMIUM_SPECIES:
            return Match(
                named, "name", f"{code} is total chromium, but the name says {by_name}, which was used."
            )
        if named in registry.lineage(coded.pollutant_code):
            return coded
        is_sure = coded.match_method == "cas" and (
            coded.pollutant_code in registry.names or _DASHED.search(code)
        )
        if (
            is_sure
            or coded.pollutant_code in registry.lineage(named)
            or _TRI_CATEGORY.fullmatch(code.upper())
        ):
            note = f"The code is that of {by_code} but the name is that of {by_name}. The code was used."
            return coded._replace(match_note=note, suggestion=by_name)
        return Match(
            named, "name", f"{code} can stand for {by_code}, but the name says {by_name}, which was used."
        )

    def _resembles(self, name: str, code: str) -> bool:
        """Whether the name shares the start of a word with one of the pollutant's names."""
        words = set(re.findall("[a-z]{3,}", name.lower())) - _WORDS_OF_ANY_NAME
        return any(word[:7] in key for word in words for key in self._name_keys.get(code, ()))

    @cached_property
    def _name_keys(self) -> dict[str, list[str]]:
        keys: dict[str, list[str]] = {}
        for key, code in self._registry.by_name_key.items():
            keys.setdefault(code, []).append(key)
        return keys


def _plain_code(text: str) -> str:
    """A code in upper case, without the zeros and decimals that a number picks up."""
    number = _NUMBER.fullmatch(text)
    return number[1] if number else text.upper()


def _is_short_number(code: str) -> bool:
    return code.isdigit() and len(code) < 5 and code != "0"


def _differ_little(first: str, second: str) -> bool:
    """Whether one could be the other mistyped, rather than an agency's own number."""
    return len(first) == len(second) and sum(a != b for a, b in zip(first, second, strict=True)) <= 2


def _unrecognised(text: str, note: str | None = None) -> Match:
    return Match(f"unrecognised:{text}", "unrecognised", note)
