"""Reads one keyed sheet. Each cell is read, refused or listed as unread, unless it is meant for people."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date
from functools import partial

from checker.common.records import frozen
from checker.documents import Place
from checker.documents.scalars import Refused, as_word, quoted
from checker.documents.shapes import field_shapes
from checker.readers.workbook import keys
from checker.readers.workbook.cells import Cell, value_in
from checker.readers.workbook.entries import Entries


@frozen
class Row:
    """`cells` are those that are not empty, by column."""

    sheet: str
    number: int
    cells: dict[int, Cell]

    def __getitem__(self, column: int) -> Cell:
        return self.cells.get(column) or Cell(self.sheet, self.number, column)

    def columns_headed(self, heading: str) -> list[int]:
        return [at for at, cell in self.cells.items() if as_word(cell.text) == as_word(heading)]


class Form:
    """A row without a key belongs to the table or the list that the last key began."""

    def __init__(self, header: Row, epoch: date, entries: Entries) -> None:
        self.header, self.epoch, self.entries = header, epoch, entries
        self.key = header.columns_headed(keys.KEY_HEADING)[0]
        self.value = next(iter(header.columns_headed(keys.VALUE_HEADING)), -1)
        self.item = next(iter(header.columns_headed(keys.ITEM_HEADING)), -1)
        self.help = header.columns_headed(keys.HELP_HEADING)
        self.reserved = {self.key, *header.columns_headed(keys.NOTES_HEADING)}
        self.follow: Callable[[Row], None] = self._stray
        self.band: dict[str, Cell] = {}

    def read(self, rows: list[Row]) -> None:
        for heading in (keys.KEY_HEADING, keys.VALUE_HEADING):
            if len(self.header.columns_headed(heading)) != 1:
                message = f'This row of headings must have exactly one "{heading}".'
                self.entries.refuse(self.header[self.key], message, "Restore or rename the heading.")
                return
        for row in rows:
            with self._blaming(row[self.key]):
                self._read_row(row)

    @contextmanager
    def _blaming(self, cell: Cell, place: Place = ()) -> Iterator[None]:
        try:
            yield
        except Refused as refusal:
            self.entries.refuse(cell, refusal.message, refusal.remedy, place)

    def _read_row(self, row: Row) -> None:
        key = row[self.key].text
        if row.number <= self.header.number or key.startswith(keys.COMMENT):
            if row is not self.header:
                self._leave(row, {self.item, *self.help})
        elif not key:
            self.follow(row)
        else:
            self.follow = self._stray
            self._begin(key, row)

    def _begin(self, key: str, row: Row) -> None:
        kind, _, rest = key.partition(":")
        if f"{kind.lower()}:" == keys.TABLE:
            self.follow = partial(self._table_row, keys.place_of(rest), self._columns(row))
            self.entries.locate(keys.place_of(rest), next(iter(row.cells.values())))
        elif f"{kind.lower()}:" == keys.BANDS_TABLE:
            self.follow, self.band = partial(self._band_row, keys.place_of(rest), self._band_columns(row)), {}
        elif key.endswith(keys.LIST_ITEM):
            place = keys.place_of(key.removesuffix(keys.LIST_ITEM))
            self.follow = partial(self._list_row, place)
            self._list_row(place, row)
        else:
            self._field_row(keys.place_of(key), row)

    def _field_row(self, place: Place, row: Row) -> None:
        own, shown = keys.label(str(place[-1])), row[self.item].text
        if row[self.value].text and shown != own and self._is_neighbours_label(place, shown):
            remedy = "Cells seem to have been moved without their keys. Insert and delete whole rows."
            raise Refused(
                f"This row is labelled {quoted(shown)}, but its key is that of {quoted(own)}.", remedy
            )
        self._take(place, row[self.value])
        self._leave(row, {self.item, self.value, *self.help})

    @staticmethod
    def _is_neighbours_label(place: Place, shown: str) -> bool:
        neighbours = field_shapes(keys.shape_of(place[:-1])) or {}
        return place[-1] in neighbours and shown in map(keys.label, neighbours)

    def _list_row(self, place: Place, row: Row) -> None:
        if row[self.item].text and not row[self.key].text:
            return self._stray(row)
        if not place:
            raise Refused("This key names no list.", "A list's key is written like standards[].")
        self.entries.locate(place, row[self.value])
        if row[self.value].text:
            self._take(self.entries.next_item(place), row[self.value])
        return self._leave(row, {self.item, self.value, *self.help})

    def _stray(self, row: Row) -> None:
        if row[self.value].text:
            remedy = f'Give the row a key under "{keys.KEY_HEADING}", or move this to "{keys.NOTES_HEADING}".'
            self.entries.refuse(row[self.value], "This value has no key, so it would be ignored.", remedy)
        self._leave(row, {self.item, self.value, *self.help})

    def _columns(self, row: Row) -> dict[int, Cell]:
        return {at: cell for at, cell in row.cells.items() if at not in self.reserved}

    def _table_row(self, table: Place, columns: dict[int, Cell], row: Row) -> None:
        cells = [(heading, row[at]) for at, heading in columns.items()]
        self._leave_beside(row, columns)
        if not any(cell.text for _, cell in cells):
            return None
        if not table:
            raise Refused("The key of this table names no field.", "Write it like table: plan.awards.")
        if keys.is_named(keys.shape_of(table)):
            name = next((cell for heading, cell in cells if as_word(heading.text) == keys.NAME), cells[0][1])
            cells = [(heading, cell) for heading, cell in cells if as_word(heading.text) != keys.NAME]
            if not name.text or any(cell is name for _, cell in cells):
                return self.entries.refuse(name, "This row has no name.", "Give it one.", table)
            entry: Place = (*table, value_in(name, str, self.epoch))
            self.entries.locate(entry, name)
            if not any(cell.text for _, cell in cells):
                self.entries.unread.append(name)
        else:
            entry = self.entries.next_item(table)
        has_own_value = keys.VALUE in (field_shapes(keys.shape_of(entry)) or ())
        for heading, cell in cells:
            with self._blaming(heading):
                is_whole = as_word(heading.text) == keys.VALUE and not has_own_value
                self._take(entry if is_whole else keys.place_of(heading.text, entry), cell)
        return None

    def _band_columns(self, row: Row) -> dict[int, str]:
        columns = {at: str(as_word(cell.text)) for at, cell in self._columns(row).items()}
        if sorted(columns.values()) != sorted(keys.BAND_COLUMNS):
            headings = ", ".join(map(keys.label, keys.BAND_COLUMNS))
            raise Refused("The headings of this table of bands have been changed.", f"Use {headings}.")
        return columns

    def _band_row(self, section: Place, columns: dict[int, str], row: Row) -> None:
        """A blank under For and By repeats the row above."""
        cells = {name: row[at] for at, name in columns.items()}
        self._leave_beside(row, columns)
        if not any(cell.text for cell in cells.values()):
            return
        if not cells["for"].text or (not cells["by"].text and self._same_field(cells["for"])):
            cells |= {name: cell for name, cell in self.band.items() if not cells[name].text}
        self.band = {name: cells[name] for name in ("for", "by") if cells[name].text}
        if lacking := next((name for name, cell in cells.items() if not cell.text), None):
            message = f'This band has nothing under "{keys.label(lacking)}".'
            self.entries.refuse(cells[lacking], message, "Fill it in, or clear the row.")
            return
        with self._blaming(cells["for"]):
            field = keys.place_of(cells["for"].text, section)
            if not keys.takes_bands(keys.shape_of(field)):
                raise Refused(f"{quoted(cells['for'].text)} cannot be given in bands.", "Pick from the list.")
            axis = (*field, "by_" + str(as_word(cells["by"].text)).removeprefix("by_"))
            self.entries.locate(axis, cells["by"])
            with self._blaming(cells["from"], axis):
                self._take((*axis, value_in(cells["from"], str, self.epoch)), cells[keys.VALUE])

    def _same_field(self, cell: Cell) -> bool:
        return "for" in self.band and self.band["for"].text == cell.text

    def _take(self, place: Place, cell: Cell) -> None:
        self.entries.locate(place, cell)
        if cell.text:
            with self._blaming(cell, place):
                self.entries.add(place, cell, value_in(cell, keys.shape_of(place), self.epoch))

    def _leave_beside(self, row: Row, columns: dict[int, Cell] | dict[int, str]) -> None:
        self.entries.unread += [cell for at, cell in self._columns(row).items() if at not in columns]

    def _leave(self, row: Row, expected: set[int]) -> None:
        """Words under Item and Help are for people, but a number there may be a value in the wrong column."""
        self.entries.unread += [
            cell
            for at, cell in self._columns(row).items()
            if at not in expected or (at in self.help and cell.number_format is not None)
        ]
