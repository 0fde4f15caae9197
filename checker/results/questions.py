"""What is still open about a census, and the figure that can be given meanwhile."""

from collections.abc import Mapping

from checker.common.errors import Problem
from checker.common.questions import Choice, Question
from checker.common.records import frozen

__all__ = ["CensusPreview", "Choice", "ColumnUse", "PartPreview", "Provisional", "Question"]


@frozen
class Provisional:
    """Why the re-run is provisional. Nothing passes or fails on it.

    `might_add` is what the faulty rows would add at the mean obligation of the other members, and
    `might_add_at_most` what they would add at the largest.
    """

    open_questions: int
    rows_valued: int
    faulty_rows: int
    might_add: float | None = None
    might_add_at_most: float | None = None


@frozen
class ColumnUse:
    """`taken_for` is a standard name, such as salary, or None. `why` says the same in a sentence."""

    heading: str
    taken_for: str | None
    why: str


@frozen
class PartPreview:
    """The top of one file or sheet. `rows` are by number, with a cell for each of `columns`.

    Cells under a heading of names or identity numbers are hidden.
    """

    file: str
    sheet: str | None
    columns: tuple[ColumnUse, ...]
    rows: Mapping[int, tuple[str, ...]]


@frozen
class CensusPreview:
    """`problems` are what stops the check. `members` is None if there are any."""

    parts: tuple[PartPreview, ...]
    questions: tuple[Question, ...]
    problems: tuple[Problem, ...]
    members: int | None = None
    notes: tuple[str, ...] = ()
