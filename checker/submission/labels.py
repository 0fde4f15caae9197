"""What a report calls each field of a submission, such as "last year's discount rate".

A label is the field's own name, in the phrase of the nearest section that has one. So a new field needs
nothing here unless that reads badly.
"""

import re
from collections.abc import Sequence
from functools import cache

from checker.common.quantities import format_list
from checker.documents.shapes import field_shapes
from checker.submission.model import Submission

_PHRASES = {
    "": "the {}",
    "entity": "the employer's {}",
    "actuary": "the actuary's {}",
    "plan": "the plan's {}",
    "assumptions": "the {}",
    "assumptions.management_salary_escalation": "the {} of management's view of salary growth",
    "assumptions.omitted_decrements": "the {} for leaving it out",
    "previous_assumptions": "last year's {}",
    "conventions": "the convention for {}",
    "previous_conventions": "last year's convention for {}",
    "market": "the {}",
    "census": "the census's {}",
    "data_summary": "the summary of {}",
    "data_summary.active": "the active members' {}",
    "data_summary.inactive": "the inactive members' {}",
    "results": "the reported {}",
    "transition": "the transition's {}",
    "guarantee": "the guarantee's {}",
    "disclosures": "the {}",
    "disclosures.obligation": "the obligation's {}",
    "disclosures.assets": "the plan assets' {}",
    "disclosures.balance_sheet": "the {} in the balance sheet",
    "disclosures.expense": "the {} in the expense",
    "disclosures.oci": "the {} in other comprehensive income",
    "disclosures.net_liability_movement": "the {} in the net liability's roll-forward",
    "disclosures.asset_ceiling": "the {} in the asset ceiling's roll-forward",
    "disclosures.previous": "last year's {}",
    "disclosures.provident_fund": "the provident fund's {}",
    "disclosures.sensitivities": "the sensitivity's {}",
    "disclosures.maturity": "the maturity table's {}",
    "disclosures.history": "an earlier year's {}",
    "statements": "the statement on {}",
}
_WORDS = {
    "accrual": "benefit formula",
    "count": "number",
    "cte_level": "tail level",
    "horizon_years": "horizon",
    "oci": "other comprehensive income",
    "other": "other lines",
    "opening": "opening figure",
    "closing": "closing figure",
    "mortality": "mortality table",
    "withdrawal": "withdrawal rate",
    "government_yields": "government bond yields",
    "corporate_yields": "corporate bond yields",
}
_WHOLE = {
    "census": "the census",
    "census.file": "the census",
    "previous_census": "last year's census",
    "previous_census.file": "last year's census",
    "previous_assumptions": "last year's assumptions",
    "previous_conventions": "last year's conventions",
    "method": "the valuation method",
    "entity.going_concern": "whether the employer is a going concern",
    "entity.first_valuation": "whether this is the employer's first valuation",
    "entity.small_or_medium": "whether the employer is a small or medium company",
    "actuary.body": "the actuary's professional body",
    "actuary.good_standing": "whether the actuary is in good standing",
    "plan.benefits": "the benefits that the plan pays",
    "plan.funding": "whether the plan is funded",
    "plan.statute": "the statute that governs the plan",
    "assumptions.management_salary_escalation.official": "the official who gave management's view",
    "data_summary": "the summary of the members",
    "guarantee": "how the interest guarantee was valued",
    "guarantee.guaranteed_rate": "the guaranteed rate",
    "guarantee.balance": "the members' total balance",
    "transition.base_date": "the transition's base date",
    "disclosures": "the accounting note",
    "disclosures.obligation": "the obligation's roll-forward",
    "disclosures.obligation.opening": "the opening obligation",
    "disclosures.obligation.closing": "the closing obligation",
    "disclosures.assets": "the assets' roll-forward",
    "disclosures.assets.opening": "the opening plan assets",
    "disclosures.assets.closing": "the closing plan assets",
    "disclosures.oci.total": "the total of other comprehensive income",
    "disclosures.expense.total": "the total expense",
    "disclosures.maturity": "the maturity profile",
    "statements.plan_description": "the description of the plan",
    "statements.departure_justification": "the reason for departing from the standard",
    "statements.term_justification": "the reason for the term",
}
_DOTTED = re.compile(
    r"(?<![\w./\\-])[a-z_]+(?:\.groups\.[^.]{1,40}(?=\.[a-z])|\.[a-z_]+|\[\d+\])+(?![\w/\\-])"
)
_FILE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".yaml", ".yml", ".json", ".pdf")


def label(key: str) -> str:
    """Such as "the closing obligation" for disclosures.obligation.closing."""
    if row := re.search(r"\[(\d+)\]", key):
        return f"{label(key.replace(row[0], '', 1))} (entry {int(row[1]) + 1})"
    if group := re.search(r"\.groups\.([^.]+)(?=\.)", key):
        return f"{label(key.replace(group[0], '', 1))} of the group {group[1]}"
    if key in _WHOLE:
        return _WHOLE[key]
    steps = key.split(".")
    at = next(n for n in reversed(range(len(steps))) if ".".join(steps[:n]) in _PHRASES)
    *within, last = steps[at:]
    words = " ".join([*within, _WORDS.get(last, last)]).replace("_", " ")
    return _PHRASES[".".join(steps[:at])].format(words)


def terms_in_words(keys: Sequence[str]) -> str:
    """A plan's terms, from their keys within it, such as cap and benefits.death."""
    exits = [key.removeprefix("benefits.").replace("_", " ") for key in keys if key.startswith("benefits.")]
    terms = [label(f"plan.{key}").replace("the plan's", "the") for key in keys if "." not in key]
    return format_list([*terms, *([f"the benefits on {format_list(exits)}"] if exits else [])])


def in_words(text: str) -> str:
    """The text with a label in place of each key of the submission."""

    def named(found: re.Match[str]) -> str:
        if not (key := _full_key(found[0])):
            return found[0]
        words, before = label(key), text[: found.start()]
        if before.lower().endswith("the "):
            return words.removeprefix("the ")
        return words[0].upper() + words[1:] if not before or before.endswith(". ") else words

    return _DOTTED.sub(named, text)


def _full_key(written: str) -> str | None:
    """A note's lines are also written without their section, as in obligation.closing."""
    if written.endswith(_FILE_ENDINGS):
        return None
    return next((key for key in (written, f"disclosures.{written}") if _begins_a_key(key)), None)


def _begins_a_key(key: str) -> bool:
    section, field, *_ = re.split(r"[.\[]", key)
    return field in _fields_by_section().get(section, ())


@cache
def _fields_by_section() -> dict[str, set[str]]:
    sections = field_shapes(Submission) or {}
    return {name: set(field_shapes(shape) or ()) for name, shape in sections.items()}
