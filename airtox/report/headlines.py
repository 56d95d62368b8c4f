"""The few sentences that open the report."""

from dataclasses import dataclass
from typing import Any

import polars as pl

from airtox.numbers import counted
from airtox.report.contents import Changes, Contents
from airtox.report.wording import clipped, figure, listed, percent

_NAME_LENGTH = 60


@dataclass(frozen=True)
class Headline:
    """`text` is whole sentences that stand alone. `gist` is the few words set in large type above them."""

    key: str
    topic: str
    gist: str
    text: str


def write_headlines(contents: Contents) -> list[Headline]:
    return [
        Headline("drivers", "What drives the total", *_drivers(contents)),
        Headline("screening", "Screening", *_screening(contents)),
        Headline("qa", "Quality assurance", *_qa(contents)),
        Headline("change", "Change", *_change(contents.changes)),
        Headline("unscored", "Not scored", *_unscored(contents)),
        Headline("assumed", "Assumed", *_assumed(contents)),
    ]


def _pollutant(name: str) -> str:
    """The name as it stands inside a sentence: "benzene", but "PCBs" and "N-Nitrosodiethylamine"."""
    name = clipped(name, _NAME_LENGTH)
    return name[0].lower() + name[1:] if name[1:3].islower() and name[:3].isalpha() else name


def _facility(row: dict[str, Any]) -> str:
    return clipped(row["facility_name"] or row["facility_id"] or "", _NAME_LENGTH)


def _verb(count: int, singular: str, plural: str) -> str:
    return singular if count == 1 else plural


def _facilities(count: int) -> str:
    return counted(count, "facility", "facilities")


def _drivers(contents: Contents) -> tuple[str, str]:
    if contents.weighted_tpy <= 0:
        text = "There is no weighted total, which takes toxic pollutants with both a factor and an amount."
        return "Nothing to rank", text
    scored = pl.col("weighted_tpy") > 0
    pollutants = contents.pollutants.filter(scored).head(3)
    facilities = contents.facilities.filter(scored)
    leader = facilities.row(0, named=True)
    share = percent(float(pollutants["share"].sum()))
    make = _verb(pollutants.height, "makes", "make")
    first, *others = pollutants["pollutant_name"]
    text = (
        f"{listed([clipped(first, _NAME_LENGTH), *map(_pollutant, others)])} {make} up {share} of the "
        f"{figure(contents.weighted_tpy)} toxicity-weighted tons a year."
    )
    if contents.facilities.height > 1:
        text += f" The top facility, {_facility(leader)}, accounts for {percent(leader['share'])}."
    return f"{counted(pollutants.height, 'pollutant')} {make} up {share}", text


def _screening(contents: Contents) -> tuple[str, str]:
    facilities = contents.facilities
    count, total = int(facilities["needs_review"].sum()), facilities.height
    if count:
        by_state = listed(
            [f"{rule} {review:,}" for rule, review in contents.outcomes["rule", "review"].rows()]
        )
        text = (
            f"{count:,} of {_facilities(total)} {_verb(count, 'needs', 'need')} review under at least one "
            f"state's method: {by_state}."
        )
    else:
        text = "No facility is above a screening level under any of the four states' methods."
    statuses = pl.col("^.*_status$")
    is_open = pl.any_horizontal(statuses.is_in(["no_data", "not_applicable"])) | ~pl.any_horizontal(
        statuses.eq_missing("pass")
    )
    if undecided := facilities.filter(~pl.col("needs_review") & is_open).height:
        subject = f"{undecided:,} more" if count else _facilities(undecided)
        text += f" {subject} could not be cleared, for want of an amount, a level or a method that applies."
    return f"{count:,} of {total:,} {_verb(count, 'needs', 'need')} review", text


def _qa(contents: Contents) -> tuple[str, str]:
    count = contents.finding_count
    if count:
        first = contents.findings.row(0, named=True)
        subject = " at ".join(filter(None, [_pollutant(first["pollutant_name"] or ""), _facility(first)]))
        text = f"The checks raised {counted(count, 'finding')}."
        text += f" Start with {subject}" if subject else " Start with the first"
        stake = first["weighted_tpy_at_stake"]
        text += f", with {figure(stake)} weighted tons at stake." if stake else "."
    else:
        text = "The checks that ran found nothing."
    if skipped := contents.checks.filter(~pl.col("has_run")).height:
        text += f" {skipped} of {counted(contents.checks.height, 'check')} could not run."
    return counted(count, "finding") if count else "No findings", text


def _change(changes: Changes | None) -> tuple[str, str]:
    if changes is None:
        return "No prior year", "No prior inventory is named, so no change is shown or checked."
    prior, sums = clipped(changes.prior, _NAME_LENGTH), changes.by_pollutant
    earlier, change = float(sums["earlier_weighted_tpy"].sum()), float(sums["change_weighted_tpy"].sum())
    if earlier <= 0:
        gist, text = "Nothing to compare", f"{prior} has no weighted total to compare with."
    elif abs(change) <= 1e-9 * earlier:
        gist, text = "No net change", f"The weighted total is the same as in {prior}."
    else:
        size, largest = percent(abs(change) / earlier), changes.by_facility.row(0, named=True)
        gist = f"{'Up' if change > 0 else 'Down'} {size}"
        text = (
            f"The weighted total {'rose' if change > 0 else 'fell'} {size} from {prior}, by "
            f"{figure(abs(change))} weighted tons. {_facility(largest)} moved most, "
            f"{_movement(largest['change_weighted_tpy'])}."
        )
    if revised := float(sums["from_toxicity_weighted_tpy"].sum()):
        text += f" Revised toxicity values, not emissions, moved the total {_movement(revised)}."
    if unknown := changes.by_facility.filter(pl.col("unknown_count") > 0).height:
        text += f" Pollutants with no amount in a year are left out, at {_facilities(unknown)}."
    return gist, text


def _movement(weighted_tpy: float) -> str:
    return f"{'up' if weighted_tpy > 0 else 'down'} {figure(abs(weighted_tpy))}"


def _unscored(contents: Contents) -> tuple[str, str]:
    unscored, sentences = contents.unscored, []
    gist = "Every amount is scored"
    if contents.pollutants.is_empty():
        gist, sentences = "No toxic pollutants", ["The inventory holds no toxic pollutant."]
    elif unscored.is_empty():
        sentences.append("Every toxic pollutant with an amount has a toxicity factor.")
    else:
        tons = float(unscored["unscored_tpy"].sum())
        gist = (
            f"{percent(tons / contents.emissions_tpy)} of the mass" if contents.emissions_tpy > 0 else "Some"
        )
        has, it_is = _verb(unscored.height, "has", "have"), _verb(unscored.height, "is", "are")
        sentences.append(
            f"{counted(unscored.height, 'pollutant')} ({figure(tons)} tons a year) {has} no toxicity factor "
            f"and {it_is} missing from the weighted total."
        )
    if unreported := contents.facilities.filter(pl.col("unreported_count") > 0).height:
        name = _verb(unreported, "names", "name")
        sentences.append(f"{_facilities(unreported)} {name} a pollutant with no amount: unknown, not zero.")
        gist = "Some amounts are unknown" if unscored.is_empty() else gist
    if rejected := contents.inventory["rows_rejected"]:
        sentences.append(
            f"{counted(rejected, 'row')} of the input {_verb(rejected, 'was', 'were')} rejected."
        )
        gist = f"{counted(rejected, 'row')} rejected" if unscored.is_empty() else gist
    return gist, " ".join(sentences)


def _assumed(contents: Contents) -> tuple[str, str]:
    sentences = []
    if assumed := int(contents.facilities["is_assumed"].sum()):
        sentences.append(
            f"Screening of {_facilities(assumed)} rests on defaults for missing data, such as stack size, "
            "fence distance or operating hours."
        )
    if contents.pollutants["is_speciated"].any():
        fractions = contents.assumptions.filter(name="hexavalent_chromium_fraction")
        general = float(fractions.filter(pl.col("naics_prefix").is_null())["value"].item())
        exception = ", except where set by industry" if fractions.height > 1 else ""
        sentences.append(f"Total chromium is taken as {100 * general:g}% hexavalent{exception}.")
    if bounded := float(contents.pollutants.filter("is_upper_bound")["share"].sum()):
        sentences.append(f"Unspeciated dioxins ({percent(bounded)} of the total) are an upper bound.")
    if changed := contents.assumptions.filter("is_changed")["name"].unique(maintain_order=True).to_list():
        sentences.append(f"Changed from the default: {listed(changed)}.")
    gist = f"Defaults at {_facilities(assumed)}" if assumed else "No default stacks"
    return gist, " ".join(sentences) or "No result rests on a default."
