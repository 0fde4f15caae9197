"""What a re-run of an interest guarantee gives. The fields are those of `actulint value --format json`."""

from collections.abc import Mapping
from typing import Annotated

from pydantic import GetPydanticSchema

from checker.common import quantities
from checker.common.records import frozen

# JSON has them as plain numbers.
_NUMBER = GetPydanticSchema(lambda _, schema_of: schema_of(float))
Amount = Annotated[quantities.Amount, _NUMBER]
Rate = Annotated[quantities.Rate, _NUMBER]


@frozen
class Assumed:
    """A field that the submission leaves out, and what the re-run took in its place."""

    field: str
    taken: str


@frozen
class Year:
    """`shortfall` and `surplus` are present values. What a method does not use is None."""

    year: int
    guaranteed_rate: Rate
    shortfall: Amount
    surplus: Amount | None = None
    length: float | None = None
    expected_return: Rate | None = None
    volatility: Rate | None = None
    discount_factor: float | None = None
    annuity_factor: float | None = None
    payments: Amount | None = None


@frozen
class ScenarioRun:
    name: str
    expected_return: Rate
    value: Amount
    shortfalls: tuple[Amount, ...]


@frozen
class Simulation:
    """`reported_error` is the standard error of the report's own number of paths, drawn plainly."""

    cte_level: Rate
    short_rate_volatility: Rate
    mean_reversion: float
    paths: int
    seed: int
    mean: Amount
    standard_error: Amount
    reported_error: Amount | None


@frozen
class GuaranteeRun:
    """`obligation` is the balance plus the guarantee. The surpluses count only if they are retained."""

    method: str
    guarantee: Amount
    balance: Amount
    obligation: Amount
    term: float | None
    surplus_retained: bool
    shortfalls: Amount
    surpluses: Amount | None
    years: tuple[Year, ...]
    scenarios: tuple[ScenarioRun, ...] = ()
    simulation: Simulation | None = None
    assumed: tuple[Assumed, ...] = ()


@frozen
class NotValued:
    method: str
    reason: str


@frozen
class FundResults:
    """`statistics` and the two terms come from the census, and `past_volatility` from the return history."""

    reported_method: str | None
    reported_guarantee: Amount | None
    methods: tuple[GuaranteeRun, ...]
    not_valued: tuple[NotValued, ...]
    statistics: Mapping[str, Mapping[str, float]] | None
    working_lifetime: float | None
    term_of_balances: float | None
    past_volatility: Mapping[str, float | None] | None


@frozen
class AccountRow:
    """One exit of one member. The shortfall is probability x (attributed x discount factor - balance)."""

    year: int
    cause: str
    time: float
    probability: float
    account: float
    attributed: float
    discount_factor: float
    balance: float
    shortfall: float
    surplus: float
