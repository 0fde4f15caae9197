"""What the reviewer brings to a check, and no submitter can touch: market yields and a basis."""

from typing import Annotated, Literal

from pydantic import AfterValidator

from checker.common.records import frozen
from checker.documents import about
from checker.documents.scalars import Refused, quoted
from checker.documents.types import AnnualRate, Listed, Share, Text, Word
from checker.submission.model.assumptions import GroupAssumptions
from checker.submission.model.market import Yield
from checker.submission.model.scales import Decrement

Assumption = Annotated[
    Literal[
        "discount_rate",
        "salary_escalation",
        "mortality",
        "withdrawal",
        "disability",
        "early_retirement",
        "pension_escalation",
        "annuitant_mortality",
        "medical_cost_trend",
        "married",
        "spouse_age_difference",
    ],
    Word,
]


def _code(typed: str) -> str:
    """A currency that matched no submission would leave its quotes unused in silence."""
    if not (len(typed) == 3 and typed.isascii() and typed.isalpha()):
        raise Refused(f"{quoted(typed)} is not a currency's code.", "Write a code such as INR or PHP.")
    return typed.upper()


class MarketQuote(Yield):
    """A row of the reviewer's market file."""

    currency: Annotated[Text, AfterValidator(_code)] | None = about(
        "Without it, the quote serves any currency."
    )
    bonds: Annotated[Literal["government", "corporate"], Word] | None = about("By default, government.")


class ReviewersBasis(GroupAssumptions):
    """The parts of the reviewer's basis that are set by hand. Each is written as it is in a submission."""

    pension_escalation: AnnualRate | None = about("The annual rise in the indexed part of a pension.")
    annuitant_mortality: Decrement | None = about("Mortality while a pension is paid.")
    medical_cost_trend: AnnualRate | None = about("The annual rise in medical costs.")
    keep: Annotated[list[Assumption], Listed] = about("Assumptions to leave as each report has them.", list)
    reasons: dict[Assumption, Text] = about("The reason to print beside each assumption.", dict)
    materiality: Share | None = about(
        "The share by which a report may fall short of the obligation on this basis."
    )


@frozen
class ReviewerInputs:
    market: tuple[MarketQuote, ...] = ()
    basis: ReviewersBasis | None = None
