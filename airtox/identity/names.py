"""Spellings of a chemical name that mean the same thing."""

import re
import unicodedata

_GREEK = str.maketrans({"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta"})
_TOTAL = re.compile(r"(?:, total| ?\(total\))$", re.IGNORECASE)
_INVERTED = re.compile(r"(.+?)(?:, | ?\()([\w,'-]+-)\)?")


def name_key(text: str) -> str:
    """What names are compared by: lower case, with all but a-z and 0-9 removed."""
    return re.sub("[^a-z0-9]", "", text.lower())


def tidy(text: str | None) -> str:
    """`text` with single spaces, plain digits for subscripts and words for Greek letters."""
    plain = unicodedata.normalize("NFKC", text or "").translate(_GREEK)
    return " ".join(plain.split())


def spelling_keys(name: str) -> list[str]:
    """The keys that `name` may be listed under: "Benzene, chloro-" is also "chlorobenzene"."""
    if any(letter.isalpha() and not letter.isascii() for letter in name):
        return []  # the key would drop a letter that may tell two substances apart
    spellings = [name]
    if inverted := _INVERTED.fullmatch(name):
        spellings.append(inverted[2] + inverted[1])
    spellings.append(_TOTAL.sub("", name))
    return [name_key(spelling).replace("sulph", "sulf") for spelling in spellings]
