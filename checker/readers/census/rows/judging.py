"""Tells members' rows from the rest. In doubt a row is a member's, and so cannot vanish."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache

from checker.readers.census.header.layout import Layout
from checker.readers.census.rows.cells import NINES, Cells
from checker.readers.census.rows.looks import is_value
from checker.readers.census.values.numbers import plain_amount
from checker.readers.census.vocabulary import squashed
from checker.readers.grids import is_blank
from checker.submission.census import DATE_FOR, MONEY, Column

EMPTY = "the row is empty"
TOTAL = "the row is a total"
NOTE = "the row is a title or a note"
FOOTER = "the row is a footnote"
NUMBERING = "the row numbers the columns"
REPEATED = "the row repeats the headings"
_DATE = re.compile(
    r"\d+\W+\w+\W+\d+|[a-z]{3}\W*\d+\w*\W+\d+|\d\W*[a-z]{3,9}\W*\d|^\s*\d{5,8}\b", re.IGNORECASE
)
_PHRASE = re.compile(r"^[^\W\d_]{4,}\W* \S")
_GRAND = re.compile(r"^\s*(g|gr|grand)[. -]*(?=total)")
_PAGE = r"page:? \d+(?: ?(?:of|/) ?\d+)?\s*$"
_LABEL_COLUMNS = 3  # a total's label is sought in the id and the first few columns


class RowJudge:
    def __init__(self, layout: Layout) -> None:
        self.layout, self.words = layout, layout.words
        self.sure, self.likely = set(self.words.listed("totals")), set(self.words.listed("maybe totals"))
        openings, short = (
            "|".join(map(re.escape, self.words.listed(f"footers{end}"))) for end in ("", " with a colon")
        )
        self.footer = re.compile(
            rf"\s*(?:(?:{openings})\b[\s:-]*|(?:{short}) ?:\s*|(?P<page>{_PAGE}))", re.IGNORECASE
        )
        self.width = max(at for at, heading in enumerate(layout.headings) if heading) + 1
        self.id = self._at("id")
        self.dates = self._at("date_of_birth", "date_of_joining")
        self.years = self._at(*DATE_FOR)
        self.amounts = self._at(*MONEY, "count", "leave_days")
        self.labels = sorted({*self.id, *range(min(self.width, _LABEL_COLUMNS))})
        self.keys = [*self.id, *(self.dates or self.years or self.amounts)[:1]] or [0]
        self._numbering = [str(number + 1) for number in range(self.width)]
        self.header = {squashed("".join(row)) for _, row in layout.header}

    def _at(self, *columns: Column) -> list[int]:
        return [at for column in columns for at in self.layout.positions.get(column, ())]

    def all_members(self, packed: Sequence[bytes]) -> bool:
        """A quick test of many rows at once, by their columns. False means only that each needs a look."""
        if self.footer.match(packed[0].rpartition(b"\0")[2].decode("utf-8")):
            return False
        if self.dates:  # a date marks a member, whatever else the row holds
            shapes = packed[self.dates[0]].translate(NINES) + b"\0"
            first = shapes[: shapes.index(0) + 1]
            alike = shapes == first * (len(shapes) // len(first))
            return all(map(_is_date_shape, [first[:-1]] if alike else set(shapes[:-1].split(b"\0"))))
        columns = {at: Cells(packed[at]).texts() for at in {*self.keys, *self.labels}}
        at = self.keys[-1]
        repeated = any(
            row[at].strip() in map(str.strip, columns[at]) for _, row in self.layout.header if at < len(row)
        )
        filled = all(all(map(str.strip, columns[at])) for at in self.keys)
        return filled and not repeated and self._unlabelled(columns)

    def _unlabelled(self, columns: Mapping[int, Sequence[str]]) -> bool:
        text = " ".join(" ".join(columns[at]) for at in self.labels).lower()
        return not any(word in text for word in self.sure | self.likely)

    def why_skipped(self, row: list[str]) -> str | None:
        """None for a member's row. The row is at least as long as the headings."""
        if not "".join(row).strip().strip(" -=_*+`\x1a"):
            return EMPTY
        if _is_footer(row, self.footer):
            return FOOTER
        if self.has_date(row):
            return None
        if squashed("".join(row)) in self.header:
            return REPEATED
        if self.width > 3 and row[: self.width] == self._numbering:
            return NUMBERING
        if self._is_total(row):
            return TOTAL
        return NOTE if self._is_note(row) else None

    def is_title(self, row: list[str], following: list[str]) -> bool:
        """A lone cell that could not be a member's id or name, or that has the headings beneath it."""
        filled = [at for at, cell in enumerate(row) if cell.strip()]
        if len(filled) != 1 or is_value(text := row[filled[0]].strip()):
            return False
        if squashed("".join(following)) in self.header:
            return True
        is_phrase = bool(_PHRASE.search(text)) and not (filled[0] in self.id and self._has_spaced_ids)
        return filled[0] not in self._personal and (is_phrase or bool(self.words.leaving(text)))

    @cached_property
    def _has_spaced_ids(self) -> bool:
        rows = (row for _, row in self.layout.below if sum(map(is_value, row)) > 1)
        return any(" " in "".join(row[at : at + 1]).strip() for row in rows for at in self.id)

    def has_date(self, row: list[str]) -> bool:
        return any(_DATE.search(row[at][:50]) for at in self.dates)

    def resembles_member(self, row: list[str]) -> bool:
        figures = sum(is_value(row[at]) for at in self.dates + self.years + self.amounts)
        return figures > 1 and self.has_date(row) and all(row[at].strip() for at in self.id)

    def _is_total(self, row: list[str]) -> bool:
        aged = any(row[at].strip() for at in self.years[:1])
        member = row[self.id[0]].strip() if self.id else ""
        worded = [at for at, cell in enumerate(row) if cell.strip() and not is_value(cell)]
        if member and not is_value(member):
            worded = self.id
        if not worded or any(at in self._personal for at in worded[1:]):
            return False
        if is_value(member) and (aged or worded[0] > self.id[0]):
            return False  # a number in the id's place is a headcount only after the label
        # "Total Quality" may be a department, so such a label counts only where nothing else marks a member.
        unmarked = not aged and len(worded) == 1 and bool(self.id or self.dates or self.years)
        loose = unmarked and not is_value(member)
        labels = (_label_words(row[at]) for at in worded if at in self.labels or not aged)
        alone = self.sure if aged else self.sure | self.likely  # Sum and Mean are also names
        return any(said and (said <= alone or (loose and said & self.sure)) for said in labels)

    @cached_property
    def _personal(self) -> list[int]:
        return [
            at for at, heading in enumerate(self.layout.headings) if self.words.mentions(heading, "personal")
        ]

    def _is_note(self, row: list[str]) -> bool:
        """One cell of prose at the left, which a member with only an id or a name would not be."""
        filled = [at for at, cell in enumerate(row) if cell.strip()]
        if len(filled) > 2 or filled[0] not in (0, *self.id) or filled[0] in self._personal:
            return False
        text = row[filled[0]].strip()
        if len(filled) == 2:  # a label and its value
            return text.endswith(":")
        prose = sum(any(map(str.isalpha, part)) and not any(map(str.isdigit, part)) for part in text.split())
        return prose > 1 or text.endswith(":") or bool(re.fullmatch(r"page \d+", text, re.IGNORECASE))

    def bare_amounts(self, row: list[str], headcount: int) -> dict[int, float]:
        """The amounts of a row that holds no more than those and the headcount, as a bare total does."""
        others = [cell for at, cell in enumerate(row) if at not in self.amounts and cell.strip()]
        marks = self.id + self.dates + self.years
        counted = [at for at in self.id if row[at].strip().replace(",", "") == str(headcount)]
        marked = any(row[at].strip() for at in marks if at not in counted or len(marks) == 1)
        if not marks or marked or not all(map(is_value, others)):
            return {}
        return {at: plain_amount(row[at]) for at in self.amounts if row[at].strip()}

    @cached_property
    def lengths(self) -> range:
        """How many cells a sound row has. Some exports end every line but the header with a separator."""
        longest = len(self.layout.headings)
        rows = [row for _, row in self.layout.below]
        usual = Counter(map(len, rows)).most_common(1)[0][0] if rows else 0
        if usual > longest and not any(self._splits_amount(row) for row in rows if len(row) == usual):
            longest = usual
        return range(self.width, longest + 1)

    def is_ragged(self, row: list[str]) -> bool:
        if self.layout.sheet.separator is None:
            return False
        if len(row) not in self.lengths:
            return len(row) < self.width or not is_blank(row[self.width :]) or self._splits_amount(row)
        beyond = not is_blank(row[self.width :])
        return beyond and (not is_blank(row[len(self.layout.headings) :]) or self._splits_amount(row))

    def _splits_amount(self, row: list[str]) -> bool:
        """Whether 17,050 or 17050,50 seems to have been written without quotation marks."""
        pairs = (",".join(row[at : at + 2]).strip() for at in self.amounts + self.years)
        return any(re.fullmatch(r"\D*\d+,\d{1,3}(\.\d+)?", pair[:50]) for pair in pairs)


@lru_cache(maxsize=1024)
def _is_date_shape(shape: bytes) -> bool:
    return bool(_DATE.search(shape.decode("utf-8")[:50]))


def _is_footer(row: list[str], footer: re.Pattern[str]) -> bool:
    """Nothing but labels such as "Checked by:", each with at most one value."""
    awaited = False
    for cell in filter(str.strip, row):
        label = footer.match(cell)
        if not label and not awaited:
            return False
        awaited = label is not None and label.end() == len(cell) and not label["page"]
    return True


def _label_words(cell: str) -> set[str]:
    parts = _GRAND.sub("", cell[:100].casefold()).replace(":", " ").replace("sub-", "sub").split()
    return {part.strip(".*-()") for part in parts} - {"grand", "sub", "overall", ""}
