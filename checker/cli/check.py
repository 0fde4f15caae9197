"""`actulint check`."""

import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from checker.api import parse_tolerance
from checker.checking.pipeline import Checker, Options
from checker.cli.pdf import census_option, pages_option, password_option, previous_census_option
from checker.cli.shared import PATH, complain, root_option, rules_option, show, template_option
from checker.common.errors import InputError, Problem
from checker.common.records import frozen
from checker.common.writing import refuse_any_input, refuse_inputs, write
from checker.output import formats
from checker.output.formats.terminal import printable
from checker.readers import data_frames
from checker.readers.reports import is_report
from checker.results.review import Extras, Review

if TYPE_CHECKING:
    from checker.checking.batch.outcomes import DrawPage
    from checker.checking.importing import PdfAccess
    from checker.results.accounts import Accounts
    from checker.results.batch import Batch


@frozen
class _Destination:
    asked_for: str | None
    output: Path | None
    verbose: bool
    template: Path | None = None
    appendix: bool = False

    @property
    def form(self) -> str:
        return self.asked_for or formats.format_for(self.output)

    def rendered(self, result: "Review | Batch | Accounts") -> str | bytes:
        return formats.render(
            result,
            self.form,
            verbose=self.verbose,
            output=self.output,
            template=self.template,
            appendix=self.appendix,
        )

    @property
    def extras(self) -> Extras:
        return formats.extras_for(self.form, verbose=self.verbose)

    def refuse_what_cannot_be_written(self) -> None:
        if self.form == "xlsx" and not self.output:
            raise click.UsageError("A workbook needs a file. Add --output report.xlsx.")
        if self.form == "docx" and not self.output:
            raise click.UsageError("A review in Word needs a file. Add --output review.docx.")
        if self.appendix and self.form != "docx":
            raise click.UsageError("--appendix is for a review in Word. Add --output review.docx.")
        is_letter = self.form == "queries" and self.output and self.output.suffix.lower() == ".docx"
        if self.template and not (self.form == "docx" or is_letter):
            raise click.UsageError("--template is for a file in Word. Add --output review.docx.")
        if self.template:  # a fault in it is told before the work is done
            formats.renderer("docx", template=self.template)

    def refuse_misleading_name(self) -> None:
        if self.output and not self.asked_for:
            formats.refuse_misleading_name(self.output)

    def deliver(self, content: str | bytes, inputs: Sequence[Path]) -> None:
        if self.output:
            write(
                self.output, formats.for_a_file(content, self.form), [*inputs, *filter(None, [self.template])]
            )
            if sys.stdout.isatty():  # a script is told nothing
                show(printable(f"Wrote {self.output}.") + "\n")
        elif self.form in ("text", "queries"):
            show(str(content))
        else:  # as ASCII it means the same in whatever code page the pipe has
            show(str(content).encode("ascii", "xmlcharrefreplace").decode("ascii"))


def _patterns(typed: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(pattern.strip() for each in typed for pattern in each.split(",") if pattern.strip())


@click.command(short_help="Check valuations against their standards.")
@click.argument("paths", type=PATH, nargs=-1, required=True)
@click.option(
    "--format",
    "form",
    type=click.Choice(formats.FORMATS, case_sensitive=False),
    help="By default it follows the extension of --output, and is otherwise text. "
    "docx is a review to sign, in Word. "
    "queries is a letter to the actuary: in Word, if --output ends in .docx.",
)
@click.option("--output", "-o", type=PATH, help="Write the report to this file.")
@template_option
@click.option("--appendix", is_flag=True, help="End a review in Word with the checks that passed.")
@click.option("--verbose", "-v", is_flag=True, help="List every finding, with the values that it read.")
@click.option(
    "--strict", is_flag=True, help="Exit 1 for anything short of compliant, and for a failed warning."
)
@click.option("--select", multiple=True, metavar="RULES", help="Run only these rules or packs.")
@click.option("--ignore", multiple=True, metavar="RULES", help="Leave out these rules or packs.")
@click.option(
    "--tolerance", metavar="RATE", help="How far a reported figure may be from the re-run, such as 1%."
)
@click.option(
    "--together",
    is_flag=True,
    help="Review several plans of one set of accounts in one report, with a total.",
)
@click.option("--waivers", type=PATH, help="Your own file of findings to set aside.")
@click.option("--market", type=PATH, help="Your own file of bond yields. It is used before any others.")
@click.option("--basis", type=PATH, help="The reviewer's basis: your own assumptions and materiality.")
@census_option
@previous_census_option
@pages_option
@password_option
@rules_option
@root_option
@click.option("--exclude", multiple=True, metavar="NAME", help="Of many files, skip these. It may hold *.")
@click.option(
    "--jobs", "-j", type=click.IntRange(1, 256), metavar="N", help="How many submissions to check at once."
)
def check(
    paths: tuple[Path, ...],
    form: str | None,
    output: Path | None,
    template: Path | None,
    appendix: bool,
    verbose: bool,
    strict: bool,
    select: tuple[str, ...],
    ignore: tuple[str, ...],
    tolerance: str | None,
    together: bool,
    waivers: Path | None,
    market: Path | None,
    basis: Path | None,
    census: Path | None,
    previous_census: Path | None,
    pages: str | None,
    password: str | None,
    house: tuple[Path, ...],
    root: Path | None,
    exclude: tuple[str, ...],
    jobs: int | None,
) -> None:
    """Check a submission against its standards, and re-run its liability.

    Give one file for its report. Give a folder, several files or a wildcard for a summary of them all.
    Give an actuary's report or a set of accounts, as a PDF or a Word file, to check each plan in it.
    With --census, an actuary's report is re-run with nothing typed.

    Exit status: 2 if an input cannot be used, 1 if a submission is non-compliant, and otherwise 0.
    """
    destination = _Destination(form, output, verbose, template, appendix)
    destination.refuse_what_cannot_be_written()
    allowed = None if tolerance is None else parse_tolerance(tolerance)
    options = Options(
        root, house, _patterns(select), _patterns(ignore), allowed, waivers, market=market, basis=basis
    )
    with data_frames.saved({"census": census, "previous_census": previous_census}) as censuses:
        options = replace(options, frames=censuses)
    if censuses and not _is_one_file(paths):
        raise click.UsageError("A census is for one report or submission. Give one file.")
    if all(is_report(path) and _is_one_file([path]) for path in paths):
        from checker.checking.importing import PdfAccess

        checker, access = Checker(replace(options, extras=destination.extras)), PdfAccess(pages, password)
        raise click.exceptions.Exit(_check_reports(paths, access, checker, destination, strict, together))
    if pages is not None:
        raise click.UsageError("--pages is for a PDF.")
    if _is_one_file(paths) and not together:
        checker = Checker(replace(options, extras=destination.extras))
        raise click.exceptions.Exit(_report_one(checker.check(paths[0]), checker, destination, strict))
    from checker.checking.batch import check_many

    shows_each = together or destination.form in ("html", "docx")
    checker = Checker(
        replace(options, extras=destination.extras & Extras.REPORT if shows_each else Extras.NONE)
    )
    run = partial(check_many, paths, checker, exclude=exclude, jobs=jobs, output=output)
    report = _report_together if together else _report_many
    raise click.exceptions.Exit(report(lambda draw_page: run(draw_page=draw_page), destination, strict))


def _is_one_file(paths: Sequence[Path]) -> bool:
    """Or one path that is nothing at all, which its reader will say."""
    try:
        is_pattern = not paths[0].exists() and any(mark in str(paths[0]) for mark in "*?")
        return len(paths) == 1 and not is_pattern and not paths[0].is_dir()
    except OSError:
        return len(paths) == 1


def _check_reports(
    paths: Sequence[Path],
    access: "PdfAccess",
    checker: Checker,
    destination: _Destination,
    strict: bool,
    together: bool,
) -> int:
    from checker.checking.importing import as_batch, review_reports

    found = review_reports(paths, access, checker)
    reviews = [each for each in found if isinstance(each, Review)]
    if len(found) == len(reviews) == 1:
        return _report_one(reviews[0], checker, destination, strict)
    report = _report_together if len(paths) == 1 or together else _report_many
    return report(lambda draw_page: as_batch(found, checker, draw_page), destination, strict)


def _report_one(review: Review, checker: Checker, destination: _Destination, strict: bool) -> int:
    own = [review.path] if review.path else []
    inputs = [*own, *review.named, *checker.own_files()] if destination.output else []
    if destination.output:
        refuse_inputs(destination.output, inputs)
    destination.refuse_misleading_name()
    destination.deliver(destination.rendered(review), inputs)
    return review.report.exit_code(strict=strict)


def _report_together(
    run: Callable[["DrawPage | None"], "Batch"], destination: _Destination, strict: bool
) -> int:
    from checker.checking.batch.accounts import accounts_of

    if destination.form not in formats.FOR_ACCOUNTS:
        return _report_many(run, destination, strict)
    destination.refuse_misleading_name()
    batch = run(None)
    destination.deliver(destination.rendered(accounts_of(batch.outcomes)), batch.inputs)
    return _exit_code(batch, destination, strict)


def _report_many(run: Callable[["DrawPage | None"], "Batch"], destination: _Destination, strict: bool) -> int:
    output, with_pages = destination.output, destination.form == "html"
    if with_pages and not output:
        raise click.UsageError("Pages for many submissions need a place. Add --output summary.html.")
    destination.refuse_misleading_name()
    if output and with_pages:
        from checker.output.formats import html

        batch = run(html.page_of)
        folder = output.parent / f"{output.stem}-reports"
        summary, named = html.linked_pages(batch, folder.name)
        pages = {folder / name: page for name, page in named.items()}
        refuse_any_input([output, *pages], batch.inputs)
        for path, page in pages.items():
            write(path, page, ())
        destination.deliver(summary, batch.inputs)
    else:
        batch = run(None)
        destination.deliver(destination.rendered(batch), batch.inputs)
    return _exit_code(batch, destination, strict)


def _exit_code(batch: "Batch", destination: _Destination, strict: bool) -> int:
    for each in batch.outcomes if destination.output or destination.form != "text" else ():
        if each.problems:  # otherwise exit status 2 would come with no word of why
            complain(InputError(Problem(each.name, f"Not checked. {each.problems[0]}", "")))
    return batch.exit_code(strict=strict)
