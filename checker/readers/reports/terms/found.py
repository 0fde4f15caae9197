"""What has been read of one plan's terms, and the sayings that they may be read from."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import TypeVar

from checker.documents import Place, dotted
from checker.readers.reports import vocabulary
from checker.readers.reports.note.readings import Readings
from checker.readers.reports.terms.sayings import Saying
from checker.submission.labels import label

Item = TypeVar("Item")
Term = Decimal | str | bool


@dataclass
class Terms:
    """`sayings` are those that may be of this plan, with its own first. `shared` may also be another's.

    `doubts` are for the reviewer to settle, and `remarks` only say how something was read.
    `first_year` is that in which the coming year ends.
    """

    sayings: Sequence[Saying]
    shared: Sequence[Saying]
    is_philippine: bool
    is_actuarys: bool
    first_year: int
    readings: Readings = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    unread: dict[str, int] = field(default_factory=dict)  # fields that are printed, each with its page
    is_doubtful: bool = False  # so that a gap to the re-run may be ours

    def of_the_plan(self, *areas: str | None) -> list[Saying]:
        """This period's sayings outside the sensitivities and the risks, with those of these areas first."""
        order = (*(areas or ("plan",)), None, "plan", "basis", "data", "other", "results")
        usable = (each for each in self.sayings if each.area in order and not each.ago and is_stated(each))
        return sorted(usable, key=lambda each: order.index(each.area))

    def take(self, place: Place, value: Term | None, saying: Saying) -> None:
        """The first reading of a field stands."""
        if value is not None and not self.has(place):
            self.readings[place] = saying.read_as(value)

    def take_first(
        self, place: Place, sayings: Iterable[Saying], read: Callable[[Saying], Term | None]
    ) -> None:
        """A different value in the same part of the report is a rival reading, and so a doubt."""
        (value, saying), *others = [*each_read(sayings, read)] or [(None, None)]
        if saying is None or self.has(place):
            return
        self.take(place, value, saying)
        for rival, other in others:
            if (
                other is not None
                and rival != value
                and (other.area, other.is_sentence, other.plan)
                == (saying.area, saying.is_sentence, saying.plan)
                and isinstance(value, Decimal)
            ):
                self.doubt(
                    saying.page,
                    f"{label(dotted(place))} is read as {value}, but page {other.page} also gives {rival}.",
                )
                return

    def has(self, place: Place) -> bool:
        return any(each[: len(place)] == place for each in self.readings)

    def value(self, *place: str) -> Term | None:
        return self.readings[place].value if place in self.readings else None

    def doubt(self, page: int | None, text: str, *, moves_rerun: bool = True) -> None:
        self.is_doubtful |= moves_rerun
        self.doubts.append(f"Page {page}: {text}" if page else text)

    def remark(self, page: int, text: str) -> None:
        self.remarks.append(f"Page {page}: {text}")


def each_read(
    sayings: Iterable[Saying], read: Callable[[Saying], Item | None]
) -> Iterator[tuple[Item | None, Saying | None]]:
    return ((value, each) for each in sayings if (value := read(each)) is not None)


def is_stated(saying: Saying) -> bool:
    """Whether it says what is so, and not what would be."""
    return not (saying.is_sentence and vocabulary.says("supposition", saying.text))
