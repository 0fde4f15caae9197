"""Reads the pay on which an actuary's report says that benefits are worked out."""

from collections.abc import Iterator, Sequence

from checker.common.quantities import format_list
from checker.readers.reports import vocabulary
from checker.readers.reports.terms.found import Terms
from checker.readers.reports.terms.sayings import Saying

_PAY = ("plan", "salary_definition")
_LONGEST_DEFINITION = 300


def read_pay(terms: Terms) -> None:
    sayings = [each for each in terms.of_the_plan() if vocabulary.first("pay_parts", each.whole)]
    on_leave = (x.whole for x in sayings if vocabulary.says("of_leave_taken", x.whole) or _is_for_availing(x))
    is_gross = terms.has(("plan", "leave")) and any(
        "gross" in vocabulary.every("pay_parts", x) for x in on_leave
    )
    on_exit = [each for each in sayings if not _is_for_availing(each)]
    if is_gross:  # what names only the gross pay is then of leave that is taken
        on_exit.sort(key=lambda each: vocabulary.every("pay_parts", each.whole) == ["gross"])
    for text, saying in _definitions(on_exit):
        terms.take(
            _PAY, text[:_LONGEST_DEFINITION] + "; gross pay for leave that is taken" * is_gross, saying
        )
    if terms.value("plan", "statute") and not terms.has(_PAY) and terms.sayings:
        pay = vocabulary.law_of(terms.is_philippine)["pay"]
        terms.take(_PAY, f"The law's, which is {pay}", terms.sayings[0])
        terms.remarks.append("The report's definition of pay was not found, so the law's is taken.")


def _is_for_availing(saying: Saying) -> bool:
    is_headed = any(vocabulary.says("of_leave_taken", each) for each in saying.heads[:1])
    return (
        is_headed
        or vocabulary.first("subjects", saying.label) == "availment"
        or "avail" in saying.label.lower()
    )


def _definitions(sayings: Sequence[Saying]) -> Iterator[tuple[str, Saying]]:
    """First a row that is labelled so, then a phrase in a sentence, and then any mention of a part of pay."""
    for each in sayings:
        if vocabulary.first("labels", each.label) == "pay" and vocabulary.first("pay_parts", each.text):
            yield each.text, each
    for each in sayings:
        if found := vocabulary.phrase("paid_on").search(each.whole):
            yield found[0].strip().capitalize(), each
    for each in (x for x in sayings if x.area != "results"):
        parts = [name for name in vocabulary.every("pay_parts", each.whole) if name != "gross"]
        names = dict.fromkeys(["basic", *parts]) if parts else ["gross"]
        yield f"{format_list(list(names))} pay".capitalize().replace("_", " "), each


def read_wage_share(terms: Terms) -> None:
    """For a plan with no statute, the share of total pay that the report says it has counted."""
    for saying in terms.of_the_plan():
        if vocabulary.says("half_of_pay", saying.whole):
            terms.take(("plan", "minimum_wage_share"), "50%", saying)
