"""One check, from the files to the report. `Checker.judge` has its stages in order."""

from collections.abc import Mapping, Sequence
from dataclasses import field, replace
from datetime import date
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any

from checker.checking.census.questions import questions_of, with_provisional
from checker.checking.concluding.limits import yardstick_of
from checker.checking.concluding.matters import Causes
from checker.checking.figures.assumptions import assumption_rows, rate_ranges
from checker.checking.figures.benchmark import benchmark_of
from checker.checking.figures.floor import with_floor_working
from checker.checking.figures.from_packs import PackFigures, valuation_of
from checker.checking.figures.rerun import members_of, rerun_of
from checker.checking.figures.terms import terms_of
from checker.checking.hashes import Hashes, hash_of_mapping
from checker.checking.judged import Judged
from checker.checking.judging.findings import judged
from checker.checking.judging.subject import (
    census_reading,
    heading_of,
    particulars_of,
    source_of,
    subject_of,
)
from checker.checking.judging.unconfirmed import doubts_the_rerun, remarks_on_reading
from checker.checking.judging.waivers import Waivers
from checker.checking.rulebook import Packs, current_rulebook, matches
from checker.common.quantities import own_arithmetic
from checker.common.records import frozen
from checker.common.version import __version__
from checker.documents import Document
from checker.engine import Pack, Rule, Subject, verdict_on, yaml_files
from checker.readers.data_frames import with_frames
from checker.readers.files import Files
from checker.readers.reviewer_files import read_reviewer_files
from checker.readers.submission_file import read_document
from checker.rerun.figures.data_summary import membership
from checker.rerun.figures.remarks import remarks_on
from checker.results.benchmark import Benchmark
from checker.results.report import (
    FORMAT,
    Coverage,
    Input,
    PackUsed,
    Report,
    RuleNotRun,
    UncoveredParagraph,
    Valuation,
)
from checker.results.review import Extras, Review
from checker.submission.case import Case

Source = Path | Mapping[str, Any]
_UNNAMED = "submission"


@frozen
class Options:
    """`today` decides which waivers have expired. By default it is the day of each check.

    `frames` are the saved DataFrames that take the place of a census, under its key in the submission.
    """

    root: Path | None = None
    rules: tuple[Path, ...] = ()
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    tolerance: Decimal | None = None
    waivers: Path | None = None
    today: date | None = None
    extras: Extras = Extras.REPORT
    market: Path | None = None
    basis: Path | None = None
    frames: Mapping[str, Path] = field(default_factory=dict, hash=False)


class Checker:
    """Checks submissions against the packs, the waivers and the date as they stood when it was made."""

    @own_arithmetic()
    def __init__(self, options: Options) -> None:
        today = options.today or date.today()
        self.options = replace(options, today=today)
        self.rulebook = current_rulebook(options.rules, options.tolerance)
        self.rulebook.require_matches("--select", options.select)
        self.rulebook.require_matches("--ignore", options.ignore)
        given = {
            options.waivers: "waivers",
            options.market: "market yields",
            options.basis: "reviewer's basis",
        }
        self._own_files = {path: kind for path, kind in given.items() if path}
        hashes = Hashes()
        hashes.before_reading(*self._own_files)
        self._brought = read_reviewer_files(options.market, options.basis, today)
        self.waivers = Waivers(options.waivers, today) if options.waivers else None
        self._own_inputs = tuple(hashes.after_reading({path.name: path})[0] for path in self._own_files)

    def check(self, source: Source) -> Review:
        """Judges a submission, sets aside what the reviewer has waived, and concludes."""
        return self.judge(source).waived(self.waivers)

    @own_arithmetic()
    def judge(self, source: Source) -> Judged:
        """Reads a submission, holds it against its packs, and gathers all but the conclusion."""
        path = source if isinstance(source, Path) else None
        # 1. Read the submission and the files that it names.
        case, inputs = self._load_and_hash(source)
        packs = self.rulebook.packs_for(case.submission.standards)
        # 2. Judge each rule. A rule asks checker.facts for any re-run that it needs.
        skipped = [rule for pack in packs for rule in pack.rules if not self._runs(rule.id)]
        if all(rule in skipped for rule in packs.core.rules if rule.area == "liability"):
            case = replace(case, seeks_causes=False)
        subject = subject_of(case, packs)
        findings = judged(case, packs, subject, skipped)
        # 3. Work out the figures that stand beside the findings.
        valuation, remarks = self._valuation(case, packs, subject)
        # 4. Gather the report, with the costly tables if they were asked for.
        report = Report(
            format=FORMAT,
            version=__version__,
            verdict=verdict_on(findings),
            submission=heading_of(case, packs),
            plan=particulars_of(case),
            findings=tuple(findings),
            valuation=valuation,
            source=source_of(case),
            census=census_reading(case),
            questions=questions_of(case),
            notes=remarks,
            coverage=self._coverage(skipped),
            not_run=tuple(RuleNotRun(rule.id, rule.file.title) for rule in skipped),
            inputs=inputs,
            packs=tuple(map(self._pack_used, packs)),
        )
        if Extras.TABLES in self.options.extras:
            report = _with_tables(report, case, packs)
        wants_members = Extras.MEMBERS in self.options.extras
        members = members_of(case, report.rerun) if report.rerun and wants_members else None
        ranges = rate_ranges(case.submission.assumptions)
        review = Review(report, path, tuple(case.paths.values()), ranges, members)
        # 5. Leave the causes to be priced once it is known which findings are set aside.
        is_in_doubt = doubts_the_rerun(findings, case.submission.draft)
        yardstick = yardstick_of(case, packs.core, subject, valuation, is_in_doubt)
        causes = partial(Causes, case, packs, subject.corrections, valuation.conventions, yardstick)
        return Judged(review, case, skipped, yardstick, causes)

    @property
    def identity(self) -> tuple[str, ...]:
        """The hashes of the reviewer's files and packs, by which another process knows it has the same."""
        house = (self.rulebook.loader.pack(name) for name in self.rulebook.house_names)
        return (*(each.sha256 for each in self._own_inputs), *(pack.sha256 for pack in house))

    def own_files(self) -> dict[Path, str]:
        """The reviewer's own files, with what each is. No output may replace one."""
        folders = (folder for own in self.rulebook.loader.folders.values() for folder in own)
        rules = {path: "house rules" for each in folders for path in yaml_files(each)}
        return rules | self._own_files

    @own_arithmetic()
    def load(self, source: Source) -> Case:
        return replace(self.rulebook.load(*self._document(source), self.options.root), reviewer=self._brought)

    def _document(self, source: Source) -> tuple[Document, Path]:
        """With the folder in which its files are looked for."""
        if isinstance(source, Path):
            return with_frames(read_document(source, source.name), self.options.frames), source.parent
        return with_frames(
            Document(_UNNAMED, dict(source)), self.options.frames
        ), self.options.root or Path.cwd()

    def _load_and_hash(self, source: Source) -> tuple[Case, tuple[Input, ...]]:
        hashes, own = Hashes(), {source.name: source} if isinstance(source, Path) else {}
        hashes.before_reading(*own.values())
        document, folder = self._document(source)
        hashes.before_reading(*Files(document, folder, self.options.root).paths.values())
        case = replace(self.rulebook.load(document, folder, self.options.root), reviewer=self._brought)
        files = hashes.after_reading({**own, **case.paths})
        return case, (*(() if own else (hash_of_mapping(document),)), *files, *self._own_inputs)

    def _valuation(self, case: Case, packs: Packs, subject: Subject) -> tuple[Valuation, tuple[str, ...]]:
        """The report's figures, and the remarks on how they were reached."""
        extras, figures = self.options.extras, PackFigures.of(packs, subject)
        valuation = with_provisional(valuation_of(case.submission, figures), case)
        remarks = (*remarks_on_reading(case), *remarks_on(case, figures.prescribed_basis))
        if Extras.FLOOR in extras or (Extras.BREACH in extras and figures.is_below_floor):
            valuation = with_floor_working(valuation, case, packs, figures)
        if Extras.BENCHMARK in extras or case.reviewer.basis:
            if isinstance(benchmark := benchmark_of(case, packs.core, subject), Benchmark):
                valuation = replace(valuation, benchmark=benchmark)
            elif case.reviewer.basis:  # which is never left unused in silence
                remarks += (f"The reviewer's basis was not valued. {benchmark}",)
        return valuation, remarks

    def _coverage(self, skipped: Sequence[Rule]) -> Coverage:
        options = self.options
        tolerance = None if options.tolerance is None else float(options.tolerance)
        return Coverage(options.select, options.ignore, tuple(rule.id for rule in skipped), tolerance)

    def _runs(self, rule: str) -> bool:
        select, ignore = self.options.select, self.options.ignore
        return (not select or matches(rule, select)) and not matches(rule, ignore)

    def _pack_used(self, pack: Pack) -> PackUsed:
        file = pack.file
        return PackUsed(
            pack.name, file.title or "", file.status, file.notice, self.rulebook.is_house(pack), pack.sha256
        )


def _with_tables(report: Report, case: Case, packs: Packs) -> Report:
    """Adds what a report for filing holds beyond its findings."""
    return replace(
        report,
        assumptions=assumption_rows(case.submission, report),
        terms=terms_of(case),
        rerun=rerun_of(case, report.valuation.conventions),
        membership=membership(case.census),
        uncovered=tuple(
            UncoveredParagraph(pack.name, each.cite, each.reason) for pack in packs for each in pack.uncovered
        ),
    )
