"""Reads the reviewer's market file and basis."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from pathlib import Path

from checker.common.errors import InputError, Problem, gathering
from checker.documents import Document, Place, Section, validate
from checker.readers.side_tables import read_market
from checker.readers.submission_file import read_text_document
from checker.submission.reviewer_inputs import MarketQuote, ReviewerInputs, ReviewersBasis
from valuation import CannotModel
from valuation.tables import SexNeeded, find_table


def read_reviewer_files(market: Path | None, basis: Path | None, today: date) -> ReviewerInputs:
    quotes: list[MarketQuote] = []
    own = None
    with gathering() as attempt:
        with attempt():
            quotes = read_market(market, market.name, today) if market else []
        with attempt():
            own = _read_basis(basis) if basis else None
    return ReviewerInputs(tuple(quotes), own)


def _read_basis(path: Path) -> ReviewersBasis:
    document = read_text_document(path, path.name)
    basis = validate(ReviewersBasis, document)
    problems = list(_unusable_tables(document, basis, ()))
    problems += [
        document.problem(
            (name,), "This is set here, and is also listed under keep.", "Remove one of the two."
        )
        for name in basis.keep
        if getattr(basis, name) is not None
    ]
    problems += [
        document.problem((name,), "A range cannot be valued.", "Give one rate, or bands.")
        for name in basis.ranges
    ]
    if problems:
        raise InputError(*problems)
    return basis


def _unusable_tables(document: Document, item: object, place: Place) -> Iterator[Problem]:
    """Found now, or every report of a batch would lack its benchmark."""
    if isinstance(item, Section):
        for key, value in item:
            yield from _unusable_tables(document, value, (*place, key))
    elif isinstance(item, str) and place[-1] == "file":
        yield document.problem(place, "A basis cannot name a file.", "Give the rates under by_age.")
    elif isinstance(item, str):
        try:
            with suppress(SexNeeded):
                find_table(item)
        except CannotModel as reason:
            said = str(reason).replace("upply the table as a file", "et out the rates under by_age")
            yield document.problem(place, "This table cannot be used.", said)
