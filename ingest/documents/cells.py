"""Turns a printed cell into plain text, so that a PDF and its transcription give the same value."""

import re
import unicodedata

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉"
DECIMAL = r"(?:[\d,]*\.\d+(?: ?[Ee][-+]?\d+)?|\d ?[Ee][-+]?\d+)"
NUMBER = rf"(?:{DECIMAL}|\d[\d,]*)"

_LOOK_ALIKES = str.maketrans("‐‑‒−–—’‘μ", "------''µ", "\u200b\ufeff")
_UNICODE_SUPERSCRIPT = re.compile(f"[{SUPERSCRIPTS}ᵃᵇᶜᵈᵉᶠ]+(?:,[{SUPERSCRIPTS}]+)*")
_POWER_OF_TEN = re.compile(r"(?<=\d) ?[x×X*·] ?10 ?\^\{([-+]?\d+)\}")
_UNIT_POWER = re.compile(r"(?<![A-Za-z])(c?m|ft) ?\^\{([23])\}(?: (?=[)/]))?")
_SUBSCRIPT = re.compile(rf" ?([{SUBSCRIPTS}]+)(?: (?=\)|[A-Z][a-z]? ?[{SUBSCRIPTS}]))?")
_MARK_AFTER_NUMBER = re.compile(rf"({NUMBER}|--|neg\.) ?(?:\(\w{{1,2}}\)|\[\w{{1,2}}\])")


def clean_cell(printed: str) -> str:
    """The cell without markup and footnote marks. A raised run arrives as ^{...}, <sup> or Unicode."""
    text = " ".join(printed.translate(_LOOK_ALIKES).split())
    text = re.sub(r"<sup>(.*?)</sup>", r"^{\1}", text)
    text = re.sub(r" ?<sub>(.*?)</sub>", r"\1", text)
    text = re.sub(r"</?(?:b|i|u|em|strong)>", "", text).replace("<br>", " ")
    if not text.isascii():
        text = _UNICODE_SUPERSCRIPT.sub(lambda run: "^{" + _plain(run[0]) + "}", text)
        text = _plain(_SUBSCRIPT.sub(r"\1", text))
    if "^" in text:
        text = _POWER_OF_TEN.sub(r"E\1", text)
        text = re.sub(r"(?<![\d.])10 ?\^\{(-\d+)\}", r"1E\1", text)
        text = re.sub(r"(?<=\d)( ?E)\^\{([-+]?\d+)\}", r"\1\2", text)
        text = _UNIT_POWER.sub(r"\1\2", text)
        # Digits on both sides of a mark must not close up into another number.
        text = re.sub(r"(?<=\d)\^\{[^}]*\}(?=\d)", " ", text)
        text = re.sub(r" ?\^\{[^}]*\}(?=\W|$)|\^\{[^}]*\}", "", text)
    text = " ".join(re.sub(r"[†‡§]|(?<!\d)\*+|\*+(?! ?\d)", "", text).split())
    marked = _MARK_AFTER_NUMBER.fullmatch(text)
    return marked[1] if marked else text


def key_of(text: str) -> str:
    """Letters and digits only, in lower case: what survives wrapping and typesetting."""
    return re.sub(r"[^a-z0-9]", "", text.lower().replace("µ", "u").replace("μ", "u"))


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(_LOOK_ALIKES)
