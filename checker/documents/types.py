"""The types of single fields, each with its reader, its range and its JSON Schema."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from functools import partial
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, PlainValidator, WithJsonSchema

from checker.common import quantities
from checker.common.records import frozen
from checker.documents import scalars
from checker.documents.scalars import Refused, is_blank


def within(lowest: str, highest: str | None = None) -> AfterValidator:
    low = scalars.parse_number(lowest)
    high = None if highest is None else scalars.parse_number(highest)

    def check(number: Decimal) -> Decimal:
        if number < low or (high is not None and number > high):
            allowed = f"from {lowest} to {highest}" if highest else f"of {lowest} or more"
            raise Refused(f"{quantities.format_value(number)} is out of range.", f"Give a value {allowed}.")
        return number

    return AfterValidator(check)


def _positive(number: Decimal) -> Decimal:
    if number <= 0:
        raise Refused(f"{quantities.format_value(number)} is out of range.", "Give a value above 0.")
    return number


def _without_blanks(entries: object) -> object:
    if not isinstance(entries, dict):
        return entries
    return {str(key): value for key, value in entries.items() if not is_blank(value)}


@frozen
class _OnlyItem:
    def __call__(self, value: object) -> object:
        return [value] if isinstance(value, str | dict) else value

    def short_form(self, schema: dict[str, Any]) -> Any:
        return schema["items"]


@frozen
class _OnlyKey:
    key: str

    def __call__(self, value: object) -> object:
        return value if isinstance(value, dict) else {self.key: value}

    def short_form(self, schema: dict[str, Any]) -> Any:
        return {"type": ["string", "number", "boolean", "array"]}


def short_for(key: str) -> BeforeValidator:
    """Lets a section be written as the value of its one essential key."""
    return BeforeValidator(_OnlyKey(key))


def _read_by(reader: Callable[[object], Any]) -> PlainValidator:
    return PlainValidator(lambda value: reader(value))


_NUMERIC = WithJsonSchema({"type": ["number", "string"]})
# An annual rate of exactly 1 is far likelier to mean 1% than 100%.
_annual_rate = partial(scalars.parse_rate, largest_bare=Decimal(1).next_minus())

Text = Annotated[str, _read_by(scalars.parse_text), WithJsonSchema({"type": ["string", "number"]})]
Flag = Annotated[bool, _read_by(scalars.parse_flag), WithJsonSchema({"type": ["boolean", "string"]})]
Date = Annotated[date, _read_by(scalars.parse_date), WithJsonSchema({"type": "string"})]
Number = Annotated[Decimal, _read_by(scalars.parse_number), _NUMERIC]
Amount = Annotated[quantities.Amount, _read_by(scalars.parse_amount), _NUMERIC]
Rate = Annotated[quantities.Rate, _read_by(scalars.parse_rate), _NUMERIC]
AnnualRate = Annotated[quantities.Rate, _read_by(_annual_rate), _NUMERIC, within("-50%", "100%")]
Share = Annotated[Rate, within("0%", "100%")]
Years = Annotated[Decimal, _read_by(scalars.parse_years), _NUMERIC, within("0", "120")]
Sum = Annotated[Amount, within("0")]
Positive = AfterValidator(_positive)

Word = BeforeValidator(scalars.as_word)  # for a Literal
Named = BeforeValidator(_without_blanks)  # for a dict whose keys the user names
Listed = BeforeValidator(_OnlyItem())  # for a list that may be written as its only item
