"""What goes on each row of each sheet: every field of the model, with the values of one submission."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, Literal, get_args

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from checker.common.quantities import format_value
from checker.common.records import frozen
from checker.documents import Place
from checker.documents.shapes import Shape, alternatives, choices, item_shape
from checker.readers.workbook import keys
from checker.submission.model import Submission
from checker.submission.model.scales import Axis, Bands

Choices = Mapping[Place, Sequence[str]]

_FIRST_SHEET = "Valuation"
# Any other section has a sheet of its own.
_SHARED_SHEETS = {
    **dict.fromkeys(("entity", "actuary", "results"), _FIRST_SHEET),
    **dict.fromkeys((*keys.CENSUS_SHEETS, "data_summary"), "Data"),
}
_SPARE_ROWS, _SPARE_BANDS = 3, 8
_BANDS_HELP = (
    'One row to a band. "From" is its first age, service or year; the first band also covers what is below.'
)
_CENSUS_HELP = 'Leave this empty if the members are on the sheet "{}" of this workbook.'


@frozen
class Box:
    """A cell to fill in."""

    value: object = None
    choices: Sequence[str] = ()
    is_text: bool = False  # so that a spreadsheet leaves what is typed alone
    prompt: str = ""


@frozen
class Line:
    """A `section` heads other lines. A table has a section, a line of `headings` and lines of `entry`."""

    style: Literal["section", "field", "headings", "entry"]
    key: str = ""
    label: str = ""
    help: str = ""
    boxes: Sequence[Box] = ()
    depth: int = 0
    folded: bool = False  # a seldom-used way to give the field above


def outline(data: Mapping[str, Any], offered: Choices) -> dict[str, list[Line]]:
    """`offered` adds drop-down lists to fields whose type does not list its values."""
    builder, sheets = _Builder(dict(_leaves(data, ())), offered), dict[str, list[Line]]()
    fields = sorted(Submission.model_fields.items(), key=lambda field: keys.is_section(field[1].annotation))
    for name, field in fields:
        own = keys.label(name) if keys.is_section(field.annotation) else _FIRST_SHEET
        sheets.setdefault(_SHARED_SHEETS.get(name, own), []).extend(builder.top_level((name,), field))
    return sheets


def _leaves(data: object, place: Place) -> Iterator[tuple[Place, object]]:
    if isinstance(data, Mapping | list) and data:
        for step, value in data.items() if isinstance(data, Mapping) else enumerate(data):
            yield from _leaves(value, (*place, step))
    else:
        yield place, keys.INCLUDED if data == {} else data


def _fields(shape: Shape) -> dict[str, FieldInfo]:
    """Without the three kinds of bands, which have their own table."""
    models = [each for each in alternatives(shape) if isinstance(each, type) and issubclass(each, BaseModel)]
    return {
        field.alias or name: field
        for model in models
        for name, field in model.model_fields.items()
        if not (issubclass(model, Bands) and name in Bands.model_fields)
    }


def _columns(shape: Shape, place: Place = ()) -> Iterator[tuple[Place, str]]:
    """The single values that an entry of a table may hold, each with its description."""
    if keys.scalar_kinds(shape) or (not place and keys.is_list(shape)):  # a list may be its only item
        yield place, ""
        return
    for name, field in _fields(shape).items():
        for inner, about in _columns(field.annotation, (*place, name)):
            yield inner, about or field.description or ""


def _help(place: Place, field: FieldInfo) -> str:
    sentences = [field.description or ""]
    if field.is_required() and len(place) == 1:
        sentences.append("Required.")
    elif isinstance(field.default, bool):
        sentences.append(f"Empty means {format_value(field.default)}.")
    if keys.takes_bands(field.annotation):
        sentences.append(f'For the table below, type "{keys.IN_BANDS}".')
    if place[0] in keys.CENSUS_SHEETS and place[1:] == ("file",):
        sentences.append(_CENSUS_HELP.format(keys.CENSUS_SHEETS[str(place[0])]))
    return " ".join(sentences)


class _Builder:
    """Takes each value out of `values` as it finds it a place, so that what is left can be given a row."""

    def __init__(self, values: dict[Place, object], offered: Choices) -> None:
        self.offered = offered
        self.bands = {place: value for place, value in values.items() if _is_band(place)}
        self.values = {place: value for place, value in values.items() if place not in self.bands}
        self.values |= {place[:-2]: keys.IN_BANDS for place in self.bands}
        self.bandable: list[Place] = []

    def top_level(self, place: Place, field: FieldInfo) -> Iterator[Line]:
        self.bandable = []
        yield from self._lines(place, field)
        for rest in self._within(place):
            yield Line("field", keys.key_of(rest), keys.label(str(rest[-1])), "", [self._box(rest)], 1)
        if self.bandable:
            yield from self._bands_table(place)

    def _within(self, place: Place) -> list[Place]:
        return [each for each in self.values if each[: len(place)] == place]

    def _box(self, place: Place, prompt: str = "") -> Box:
        shape = keys.shape_of(place)
        kinds = keys.scalar_kinds(shape)
        if keys.takes_bands(shape):
            self.bandable.append(place)
        words = self.offered.get(tuple(step for step in place if isinstance(step, str))) or choices(shape)
        listed = ("yes", "no") if kinds == [bool] else words or ()
        return Box(self.values.pop(place, None), listed, kinds == [str], prompt)

    def _lines(self, place: Place, field: FieldInfo) -> Iterator[Line]:
        shape = field.annotation
        title = Line("section", keys.key_of(place), keys.label(str(place[-1])), _help(place, field))
        title = replace(title, depth=len(place) - 1)
        parts = self._parts(place, shape)
        if keys.scalar_kinds(shape):
            box = self._box(place)
            # A spreadsheet would take a fraction such as 1/60 for a date.
            box = replace(box, is_text=True) if "1/" in title.help else box
            yield replace(title, style="field", boxes=[box])
            unused = not self._within(place)
            if keys.is_list(shape):
                parts = self._list(place, replace(title, label="Or, as a list", help="", depth=len(place)))
            yield from (replace(line, folded=unused) for line in parts)
        elif keys.is_list(shape) and not keys.is_section(item_shape(shape)) and not _fields(shape):
            yield from self._list(place, title)
        else:
            yield replace(title, boxes=[self._box(place)] if place in self.values else ())
            yield from parts
            if keys.is_list(shape) or keys.is_named(shape):
                yield from self._table(place, title.depth)

    def _parts(self, place: Place, shape: Shape) -> Iterator[Line]:
        for name, field in _fields(shape).items():
            yield from self._lines((*place, name), field)

    def _list(self, place: Place, title: Line) -> Iterator[Line]:
        given = len({each[len(place)] for each in self._within(place) if each != place})
        line = replace(
            title, style="field", key=title.key + keys.LIST_ITEM, help=f"{title.help} One to a row.".strip()
        )
        for at in range(max(given + 1, _SPARE_ROWS)):
            yield replace(line, boxes=[self._box((*place, at))])
            line = replace(line, label="", help="")

    def _table(self, place: Place, depth: int) -> Iterator[Line]:
        shape, given = keys.shape_of(place), self._within(place)
        named = keys.is_named(shape)
        entries = list(dict.fromkeys(each[len(place)] for each in given))
        columns = dict(_columns(item_shape(shape)))
        columns |= {inner: "" for each in given if (inner := each[len(place) + 1 :]) not in columns}
        blank: Place = (*place, "" if named else len(entries))
        headings = [Box(keys.label(keys.NAME))] * named + [
            Box(_heading(blank, column), prompt=about) for column, about in columns.items()
        ]
        yield Line("headings", f"{keys.TABLE} {keys.key_of(place)}", boxes=headings, depth=depth)
        names = next((choices(get_args(each)[0]) for each in alternatives(shape) if named), None)
        for entry in [*entries, *[blank[-1]] * (_SPARE_ROWS - named)]:
            boxes = [self._box((*place, entry, *column), about) for column, about in columns.items()]
            yield Line("entry", boxes=[Box(entry or None, names or (), True)] * named + boxes, depth=depth)
        self.bandable = [each for each in self.bandable if each[: len(blank)] != blank]

    def _bands_table(self, section: Place) -> Iterator[Line]:
        fields = [keys.key_of(place, section) for place in dict.fromkeys(self.bandable)]
        yield Line("section", keys.COMMENT, "Bands", _BANDS_HELP)
        headings = [Box(keys.label(column)) for column in keys.BAND_COLUMNS]
        yield Line("headings", f"{keys.BANDS_TABLE} {keys.key_of(section)}", boxes=headings)
        rows: list[tuple[object, ...]] = [
            (keys.key_of(place[:-2], section), str(place[-2]).removeprefix("by_"), place[-1], value)
            for place, value in self.bands.items()
            if place[0] == section[0]
        ]
        for field, axis, start, value in rows + [(None,) * len(headings)] * _SPARE_BANDS:
            boxes = [Box(field, fields, is_text=True), Box(axis, get_args(Axis)), Box(start), Box(value)]
            yield Line("entry", boxes=boxes)


def _is_band(place: Place) -> bool:
    return len(place) > 2 and place[-2] in Bands.model_fields and keys.takes_bands(keys.shape_of(place[:-2]))


def _heading(entry: Place, column: Place) -> str:
    key = keys.key_of((*entry, *column), entry) or keys.VALUE
    return key if "[" in key else keys.label(key)
