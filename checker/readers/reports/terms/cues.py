"""Finds a term's figure by its size and by the words nearest to it, in a sentence or in a table."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from operator import itemgetter

from checker.notation.sentences import FigureInText, in_digits
from checker.readers.reports import vocabulary
from checker.readers.reports.terms.sayings import Saying

_AFTER = 2  # times as far as the same words before the figure would be
_ACROSS_A_BREAK = 25  # letters, for each semicolon or full stop between
_NO_MEASURE = 20  # letters, for a figure that is not said to be days, years or money
_FARTHEST = 150
_TITLE_WORDS = 12


def figures_for(term: str, saying: Saying) -> Iterator[FigureInText]:
    """Those that the term could be, and that a word for it lies nearer to than any word against it."""
    return (figure for _, figure in _with_distances(term, saying))


def figure_for(term: str, saying: Saying) -> Decimal | None:
    """Of those, the one with such a word nearest."""
    return next((each.number for _, each in sorted(_with_distances(term, saying), key=itemgetter(0))), None)


def _with_distances(term: str, saying: Saying) -> Iterator[tuple[int, FigureInText]]:
    cues = vocabulary.cues_of(term)
    fitting = [each for each in saying.figures if cues.allows(each.number, each.measure)]
    for other in vocabulary.phrase("no_quantity").finditer(saying.words) if fitting else ():
        fitting = [each for each in fitting if not other.start() <= each.start < other.end()]
    if not fitting:
        return
    lead = _lead(saying)
    text = lead + saying.words
    against = [each.span() for each in cues.against.finditer(text)]
    toward = [x.span() for x in cues.toward.finditer(text) if not any(a <= x.start() < b for a, b in against)]
    for figure in fitting if not cues.needs or cues.needs.search(text) else ():
        span = (len(lead) + figure.start, len(lead) + figure.end)
        others = {len(lead) + each.start for each in saying.figures if each is not figure}
        opposed = [each for each in against if not others & {each[1], each[1] + 1}]  # or it is that figure's
        if (distance := _nearest(text, span, toward)) < _nearest(text, span, opposed):
            yield distance + _NO_MEASURE * (figure.measure is None), figure


def _lead(saying: Saying) -> str:
    """A short label may need the heading above it. A column's head is nearer than its row's label."""
    is_short = len(saying.label.split()) < 4 and not saying.is_sentence
    titles = [each for each in saying.above[:1] if is_short and len(each.split()) < _TITLE_WORDS]
    parts = (*titles, saying.label, *reversed(saying.heads[:2]))
    return "".join(f"{in_digits(each)}: " for each in parts if each)


def _nearest(text: str, figure: tuple[int, int], words: Sequence[tuple[int, int]]) -> int:
    return min([_FARTHEST, *(_distance(text, figure, each) for each in words)])


def _distance(text: str, figure: tuple[int, int], word: tuple[int, int]) -> int:
    is_before = word[0] < figure[0]
    between = text[word[1] : figure[0]] if is_before else text[figure[1] : word[0]]
    breaks = len(re.findall(r";|\. |[()]", between))
    return len(between) * (1 if is_before else _AFTER) + breaks * _ACROSS_A_BREAK
