"""Writes the drafts that were read from a report, or reviews them without writing them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from checker.checking.batch.outcomes import DrawPage
from checker.checking.batch.summary import summarise
from checker.checking.census_by_report import settled
from checker.checking.pipeline import Checker, Options
from checker.checking.rulebook import current_rulebook
from checker.common.errors import InputError, Problem
from checker.common.quantities import format_list
from checker.common.records import frozen
from checker.common.writing import FolderChange, together
from checker.documents import merged
from checker.readers.conversion.text_forms import as_json, as_yaml, tidied
from checker.readers.files import refuse_existing
from checker.readers.reports.drafts import ImportedPlan
from checker.readers.reports.reader import parse_pages, read_report
from checker.results.batch import Batch, FileOutcome
from checker.results.report import Input
from checker.results.review import Review

_PREFACE = """\
# A draft, read from a report. Compare it with that and add what it lacks; then set draft.confirmed
# to true. The section "draft", at the end, lists what was in doubt and where each figure was printed.
"""


@frozen
class PdfAccess:
    """How to open a PDF: the pages to read, as they were typed, and its password."""

    pages: str | None = None
    password: str | None = None


def import_report(
    path: Path, folder: Path, form: str, access: PdfAccess, censuses: Mapping[str, Path]
) -> list[tuple[ImportedPlan, Path]]:
    """Writes a draft for each plan, and copies the censuses beside them. No file is ever replaced."""
    if folder.exists() and not folder.is_dir():
        raise InputError(
            Problem(str(folder), "This is a file, and the drafts need a folder.", "Name a folder.")
        )
    drafts = _read(path, access, Checker(Options(frames=censuses)))
    paths = [folder / f"{draft.name}.{form}" for draft in drafts]
    with together(folder) as change:
        refuse_existing(paths)
        names = {key: _brought_in(change, folder, each) for key, each in censuses.items()}
        for draft, place in zip(drafts, paths, strict=True):
            files = {key: {"file": name} for key, name in names.items() if key in draft.data}
            _write(tidied(merged(draft.data, files)), change.draft(place), form)
    return list(zip(drafts, paths, strict=True))


def _brought_in(change: FolderChange, folder: Path, census: Path) -> str:
    """A submission may read only what is in its own folder."""
    if census.resolve().is_relative_to(folder.resolve()):
        return census.resolve().relative_to(folder.resolve()).as_posix()
    change.copy(census, place := change.free_path(folder, census.name))
    return place.name


def _read(path: Path, access: PdfAccess, checker: Checker) -> list[ImportedPlan]:
    wanted = None if access.pages is None else parse_pages(access.pages)
    drafts = read_report(path, wanted, password=access.password)
    # In a set of accounts, a census is taken to be that of the first plan alone.
    return [
        replace(each, data=with_census_settings(each.data, checker)) if each.is_actuarys or not at else each
        for at, each in enumerate(drafts)
    ]


def with_census_settings(data: dict[str, Any], checker: Checker) -> dict[str, Any]:
    """A draft with a section for each of the checker's censuses, settled as far as its report allows."""
    files = checker.options.frames
    return settled(
        data | {key: {} for key in files}, files, lambda tried: _reading(checker, tried).load(tried)
    )


def _reading(checker: Checker, data: Mapping[str, Any]) -> Checker:
    """The checker with only those of its censuses that a draft takes."""
    files = {key: path for key, path in checker.options.frames.items() if key in data}
    return (
        checker
        if len(files) == len(checker.options.frames)
        else Checker(replace(checker.options, frames=files))
    )


def _write(data: dict[str, object], path: Path, form: str) -> None:
    if form == "xlsx":
        from checker.checking.tasks.conversion import workbook_choices
        from checker.readers.workbook.writer import write_workbook

        write_workbook(path, data, {}, workbook_choices(current_rulebook(())))
    else:
        path.write_text(
            as_json(data) + "\n" if form == "json" else _PREFACE + as_yaml(data), encoding="utf-8"
        )


def review_reports(paths: Sequence[Path], access: PdfAccess, checker: Checker) -> list[Review | FileOutcome]:
    """A review of each plan in each report. Among several, one that cannot be read is an outcome."""
    if access.pages is not None:
        parse_pages(access.pages)
    found: list[Review | FileOutcome] = []
    for path in dict.fromkeys(paths):
        try:
            drafts = _read(path, access, checker)
            found += [_review_of(draft, path, _accounts(draft, drafts), checker) for draft in drafts]
        except InputError as error:
            if len(paths) == 1:
                raise
            found.append(FileOutcome(path, path.name, problems=error.problems))
    return found


def review_plan(path: Path, plan: str | None, access: PdfAccess, checker: Checker) -> Review:
    """Of the one plan in a report, or of the one whose name is given."""
    drafts = _read(path, access, checker)
    wanted = "-".join(re.findall(r"[a-z0-9]+", (plan or "").lower()))
    named = [x for x in drafts if x.name == wanted] or [x for x in drafts if x.name.startswith(wanted)]
    if len(named) != 1:
        message = f"It has these plans: {format_list([each.name for each in drafts])}."
        raise InputError(Problem(path.name, message, f'Choose one, as in plan="{drafts[0].name}".'))
    return _review_of(named[0], path, _accounts(named[0], drafts), checker)


def as_batch(found: Sequence[Review | FileOutcome], checker: Checker, draw_page: DrawPage | None) -> Batch:
    outcomes = [each if isinstance(each, FileOutcome) else _outcome(each, draw_page) for each in found]
    inputs = (*checker.own_files(), *checker.options.frames.values(), *(each.path for each in outcomes))
    return Batch(tuple(outcomes), summarise(outcomes, (), checker), inputs)


def _outcome(review: Review, draw_page: DrawPage | None) -> FileOutcome:
    assert review.path
    page = draw_page(review) if draw_page else None
    return FileOutcome(
        review.path, review.report.submission.file, review.report, ranges=review.ranges, page=page
    )


def _accounts(draft: ImportedPlan, drafts: Sequence[ImportedPlan]) -> str | None:
    """Two notes are never of one set of accounts, so their plans must not be added together."""
    named: str | None = draft.data["draft"].get("accounts")
    alike = {each.note_page for each in drafts if each.data["draft"].get("accounts") == named}
    return named if len(alike) == 1 else f"note from page {draft.note_page}"


def _review_of(draft: ImportedPlan, pdf: Path, accounts: str | None, checker: Checker) -> Review:
    """The report names the PDF or Word file as its input."""
    review, about = _reading(checker, draft.data).check(draft.data), draft.data["draft"]
    report = replace(
        review.report,
        submission=replace(review.report.submission, file=f"{about['source']} ({draft.title})"),
        plan=replace(review.report.plan, accounts=accounts),
        inputs=(Input(about["source"], about["sha256"]), *review.report.inputs[1:]),
    )
    return replace(review, report=report, path=pdf)
