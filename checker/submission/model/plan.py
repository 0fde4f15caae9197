"""The plan's terms."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Discriminator, Tag

from checker.documents import Section, about
from checker.documents.scalars import as_word
from checker.documents.types import Flag, Listed, Number, Positive, Share, Sum, Text, Word, Years, within
from checker.submission.model.scales import Accrual, Months, Vesting

Cause = Literal["retirement", "early_retirement", "withdrawal", "death", "disability"]
Days = Annotated[Number, within("0", "366")]


def _cap_form(value: object) -> str:
    return "<none>" if as_word(value) in ("none", "unlimited", "no_limit", "no_cap") else "<amount>"


Cap = Annotated[
    Annotated[Sum, Positive, Tag("<amount>")]
    | Annotated[Literal["unlimited"], BeforeValidator(lambda _: "unlimited"), Tag("<none>")],
    Discriminator(_cap_form),
]


class Benefit(Section):
    """What the plan pays on one kind of exit."""

    vesting: Vesting | None = about("Years of service needed (0 for none), or bands of the share vested.")
    minimum_age: Years | None = about("The age below which this exit pays nothing.")
    accrual: Accrual | None = about("This exit's own accrual, where it differs from the plan's.")
    future_service: Flag = about(
        "True if this exit also counts the service that was left until retirement, as on death.", False
    )


class Benefits(Section):
    """The exits on which the plan pays. Leave out those that pay nothing."""

    retirement: Benefit | None = about("On reaching retirement age.")
    early_retirement: Benefit | None = about("On retiring early.")
    withdrawal: Benefit | None = about("On resigning.")
    death: Benefit | None = about("On death in service.")
    disability: Benefit | None = about("On disablement.")


class LeaveTerms(Section):
    """The terms of a leave plan."""

    kinds: Text | None = about("The kinds of leave that are valued, such as earned leave.")
    entitlement: Days | None = about("Days of leave credited each year.")
    maximum_encashed: Annotated[Number, within("0", "10000")] | None = about("The most days paid on exit.")
    encashable: Flag = about("False for leave, such as sick leave, that lapses on exit.", True)


class Award(Section):
    """An award paid in service on reaching a length of service."""

    service: Annotated[Years, Positive] | None = about("The years of service at which it falls due.")
    amount: Sum | None = about("A fixed amount.")
    months_of_salary: Months | None = about("Months of the salary at that date.")


class Commutation(Section):
    """The part of a pension that is exchanged for a lump sum at retirement."""

    share: Share | None = about("The share of the pension that is exchanged, such as 1/3.")
    factor: Annotated[Number, Positive, within("0", "50")] | None = about(
        "The lump sum for each 1 a year of pension given up."
    )


Kind = Literal["lump_sum", "pension", "leave", "service_award", "provident_fund", "medical", "contribution"]


class Plan(Section):
    """The plan's terms."""

    type: Annotated[Kind, Word] | None = about(
        "The kind of benefit. Gratuity is a lump sum. Medical is cover after retirement. "
        "Contribution is a plan of members' accounts that must pay at least a law's minimum."
    )
    funding: Annotated[Literal["unfunded", "self_funded", "insured"], Word] | None = about(
        "How benefits are met. For a pension, insured means that annuities must be bought."
    )
    retirement_age: Annotated[Years, Positive] | None = about("The normal retirement age.")
    retirement_service: Annotated[Years, Positive] | None = about(
        "The years of service at which a member must retire, if that comes before retirement age."
    )
    salary_definition: Text | None = about("The pay on which benefits are worked out.")
    accrual: Accrual | None = about(
        "Months of salary per year of service, such as 15/26, or bands by service at exit. "
        "For a pension, the share of salary per year, such as 1/60."
    )
    flat_amount: Sum | None = about("An amount per year of service, for a plan that is not linked to salary.")
    cap: Cap | None = about('The most that is paid (a month, for a pension), or "unlimited".')
    service_rounding: (
        Annotated[Literal["exact", "completed", "over_six_months", "six_months_or_more"], Word] | None
    ) = about("How a part year counts in the benefit. Exact if left out.")
    maximum_service: Annotated[Years, Positive] | None = about("The most years of service that count.")
    salary_average_months: Annotated[Number, within("1", "120")] | None = about(
        "The benefit is on the mean pay of this many last months. The last salary if left out."
    )
    benefits: Benefits | None = about("The exits on which the plan pays.")
    indexed_share: Share | None = about("The share of a pension that rises each year.")
    spouse_share: Share | None = about("The share of a pension, or of medical cover, that a spouse has.")
    commutation: Commutation | None = about("The part of a pension that is taken as a lump sum.")
    guaranteed_years: Annotated[Number, within("0", "30")] | None = about(
        "The years for which a pension is paid from its start, even if the member dies."
    )
    early_retirement_reduction: Share | None = about(
        "The share by which an early retirement benefit is cut, for each year before retirement age."
    )
    annual_cost: Sum | None = about("For a medical plan, the yearly cost of cover for one person today.")
    contribution_rate: Share | None = about(
        "For a contribution plan, the share of salary that the employer pays into a member's account."
    )
    statute: Annotated[Text, Word] | None = about(
        "The law that sets the plan's minimum, such as india_gratuity or ph_ra7641. "
        "It supplies the terms that are left out."
    )
    greater_of_statute: Flag = about(
        "True if the plan pays the greater of its own benefit and the law's.", False
    )
    follows_statutory_wage: Flag = about(
        "With greater_of_statute, true if the plan's own formula also uses the wage as the law defines it.",
        False,
    )
    days_per_year: Annotated[Days, Positive] | None = about(
        "Paid days a year, such as 365, 313 or 261. A day's pay is monthly pay x 12 / this."
    )
    fixed_term_vesting: Years | None = about("Years to vest for members marked fixed_term in the census.")
    seasonal_accrual: Months | None = about(
        "Months of salary for each year's season, for members marked seasonal in the census, such as 7/26."
    )
    minimum_wage_share: Share | None = about(
        "The least share of the census's total_pay that counts as salary."
    )
    leave: LeaveTerms | None = about("The terms of a leave plan.")
    awards: Annotated[list[Award], Listed] | None = about("The awards of a service award plan.")
    other_terms: Text | None = about(
        "Terms that affect the liability but fit none of these fields. They leave the re-run unchecked."
    )
    surplus_retained: Flag | None = about(
        "Whether a provident fund keeps surplus interest for later shortfalls."
    )
    classification: Annotated[Literal["defined_benefit", "defined_contribution"], Word] | None = about(
        "How the accounts treat the plan."
    )
    asset_basis: (
        Annotated[Literal["fair_value", "book_value", "amortised_cost", "face_value"], Word] | None
    ) = about("How plan assets are measured.")


def paying(plan: Plan) -> dict[Cause, Benefit]:
    stated: dict[Any, Benefit | None] = dict(plan.benefits or {})
    return {cause: benefit for cause, benefit in stated.items() if benefit is not None}
