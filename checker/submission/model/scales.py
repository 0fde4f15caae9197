"""Values that vary by age, service or year, and the ways to give a decrement."""

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Annotated, Any, Generic, Literal, Self, TypeVar

from pydantic import AfterValidator, BeforeValidator, Discriminator, Tag, model_validator

from checker.documents import Section, about
from checker.documents.scalars import Refused, parse_number, quoted
from checker.documents.types import AnnualRate, Named, Number, Share, Text, Years, within

Figure = TypeVar("Figure")
Axis = Literal["age", "service", "year"]
_LAST_START = 120
_NIL = r"-|nil|none|zero|n/?a|n\.a\.|not (applicable|assumed|considered)"


def _start(key: str) -> Decimal:
    remedy = 'A key is the first age, service or year of its band, such as "30".'
    if not re.fullmatch(r"[0-9]{1,3}(\.[0-9]{1,9})?", key.strip()) or Decimal(key) > _LAST_START:
        raise Refused(f"The key {quoted(key)} is not a number from 0 to {_LAST_START}.", remedy)
    return Decimal(key)


def _check_starts(bands: dict[str, Figure]) -> dict[str, Figure]:
    if not bands:
        raise Refused("There are no bands here.", "Give each band's first value and its rate.")
    if len({_start(key) for key in bands}) < len(bands):
        raise Refused("Two bands start at the same value.", "Keep one of the two.")
    return bands


def _one_of(section: Section, *keys: str) -> None:
    given = [key for key in keys if getattr(section, key) is not None]
    if len(given) != 1:
        found = " and ".join(given) + " are given together." if given else "This is empty."
        raise Refused(found, f"Give exactly one of: {', '.join(keys)}.")


_Steps = Annotated[dict[str, Figure], Named, AfterValidator(_check_starts)]


class Bands(Section, Generic[Figure]):
    """A key is its band's first value. The first band also covers what lies below it."""

    by_age: _Steps[Figure] | None = about("Bands by age.")
    by_service: _Steps[Figure] | None = about("Bands by years of service.")
    by_year: _Steps[Figure] | None = about(
        "Bands by year of the projection, counted from 1, or from 0 if that is a key."
    )

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        _one_of(self, *(name for name in type(self).model_fields if name != "multiplier"))
        return self

    def steps(self) -> tuple[Axis, list[tuple[Decimal, Figure]]]:
        axes: dict[Axis, Mapping[str, Figure] | None] = {
            "age": self.by_age,
            "service": self.by_service,
            "year": self.by_year,
        }
        axis, bands = next((axis, bands) for axis, bands in axes.items() if bands)
        return axis, sorted(((_start(key), value) for key, value in bands.items()), key=lambda step: step[0])


def _figure_or_bands(value: object) -> str:
    return "<bands>" if isinstance(value, dict | Section) else "<figure>"


def _nil_as_zero(value: object) -> object:
    """Reports write "Nil" or "Not applicable" for a decrement that they do not assume."""
    says_nil = isinstance(value, str) and re.fullmatch(_NIL, value.strip(), re.IGNORECASE)
    return "0" if says_nil else value


def _decrement_form(value: object) -> str:
    if isinstance(value, dict | Section):
        return "<keys>"
    if isinstance(value, str) and _nil_as_zero(value) == value and re.search(r"[^\W\d_]{3}", value):
        try:
            parse_number(value)
        except Refused:
            return "<rate>" if value.strip().lower() in ("nan", ".nan", "inf", ".inf") else "<table>"
    return "<rate>"


Months = Annotated[Number, within("0", "100")]


class RateBands(Bands[AnnualRate]):
    """Annual rates in bands. A key is its band's first value; the first band also covers what lies below."""


class ShareBands(Bands[Share]):
    """Shares in bands. A key is its band's first value; the first band also covers what lies below."""


class AccrualBands(Bands[Months]):
    """Months of salary per year of service, in bands. The band reached at exit applies to all service."""


class DecrementRates(Bands[Share]):
    """Annual rates of leaving: bands, a named table or a file."""

    table: Text | None = about("The name of a bundled table, as the report spells it.")
    file: Text | None = about("A CSV file of ages and rates, in the submission's folder.")
    multiplier: Annotated[Number, within("0", "20")] | None = about("Scales the rates, such as 80% or 1.2.")


_Unisex = Annotated[
    Annotated[Share, BeforeValidator(_nil_as_zero), Tag("<rate>")]
    | Annotated[Text, Tag("<table>")]
    | Annotated[DecrementRates, Tag("<keys>")],
    Discriminator(_decrement_form),
]


class BySex(Section):
    """A decrement for each sex. The census then needs a sex column."""

    male: _Unisex | None = about("The decrement for men.")
    female: _Unisex | None = about("The decrement for women.")


class DecrementBasis(DecrementRates):
    """Annual rates of leaving: bands, a named table, a file, or one of those for each sex."""

    by_sex: BySex | None = about("A decrement for each sex.")


class ShiftedDecrement(DecrementBasis):
    """A decrement with points `added` to each rate, for a sensitivity. No submission can give one."""

    added: Decimal


Decrement = Annotated[
    Annotated[Share, BeforeValidator(_nil_as_zero), Tag("<rate>")]
    | Annotated[Text, Tag("<table>")]
    | Annotated[DecrementBasis, Tag("<keys>")],
    Discriminator(_decrement_form),
]
Escalation = Annotated[
    Annotated[AnnualRate, Tag("<figure>")] | Annotated[RateBands, Tag("<bands>")],
    Discriminator(_figure_or_bands),
]
Curve = _Steps[AnnualRate]
Accrual = Annotated[
    Annotated[Months, Tag("<figure>")] | Annotated[AccrualBands, Tag("<bands>")],
    Discriminator(_figure_or_bands),
]
Vesting = Annotated[
    Annotated[Years, Tag("<figure>")] | Annotated[ShareBands, Tag("<bands>")],
    Discriminator(_figure_or_bands),
]


def rates_in(scale: Decimal | Bands[Any] | str) -> list[Decimal]:
    """Every figure in a field that may be one figure or bands. A table, or rates by sex, have none."""
    if isinstance(scale, Decimal):
        return [scale]
    if isinstance(scale, Bands) and (scale.by_age or scale.by_service or scale.by_year):
        return [figure for _, figure in scale.steps()[1]]
    return []
