"""One way through: files, then the submission, then findings, then the report."""

from collections.abc import Mapping
from dataclasses import field, replace
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

from checker.checking.areas import area_verdicts
from checker.checking.arithmetic import own_arithmetic
from checker.checking.assumptions import rate_ranges
from checker.checking.hashes import Hashes, hash_of_mapping
from checker.checking.questions import questions_of
from checker.checking.reporting import in_full, judged, verdict_of
from checker.checking.rerunning import members_of
from checker.checking.rulebook import current_rulebook, matches
from checker.checking.subject import census_reading, heading_of
from checker.checking.waivers import Waivers
from checker.common.records import frozen
from checker.common.version import __version__
from checker.documents import Document
from checker.engine import Pack, yaml_files
from checker.readers.data_frames import with_frames
from checker.readers.files import Files
from checker.readers.reviewer_files import read_reviewer_files
from checker.readers.submission_file import read_document
from checker.results.report import FORMAT, Coverage, Input, PackUsed, PlanParticulars, Report, RuleNotRun
from checker.results.review import Detail, Review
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
    detail: Detail = Detail.FULL
    market: Path | None = None
    basis: Path | None = None
    frames: Mapping[str, Path] = field(default_factory=dict, hash=False)


@frozen
class Reviewer:
    """Holds nothing but its options, so it may be kept for ever and shared among threads."""

    options: Options

    def snapshot(self) -> "Snapshot":
        return Snapshot(self.options)

    def load(self, source: Source) -> Case:
        return self.snapshot().load(source)

    def review(self, source: Source) -> Review:
        return self.snapshot().review(source)


class Snapshot:
    """The packs, the waivers and the date as they stand now, for one check or for a whole batch."""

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

    @own_arithmetic()
    def review(self, source: Source) -> Review:
        path, detail = source if isinstance(source, Path) else None, self.options.detail
        case, inputs = self._load_and_hash(source)
        packs = self.rulebook.packs_for(case.submission.standards)
        report = self._report(case, packs, path, inputs)
        if detail >= Detail.FULL:
            report = in_full(report, case, packs)
        members = members_of(case, report.rerun) if report.rerun and detail >= Detail.MEMBERS else None
        ranges = rate_ranges(case.submission.assumptions)
        return Review(report, path, tuple(case.paths.values()), ranges, members)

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

    def _report(self, case: Case, packs: list[Pack], path: Path | None, inputs: tuple[Input, ...]) -> Report:
        options, plan, draft = self.options, case.submission.plan, case.submission.draft
        skipped = [rule for pack in packs for rule in pack.rules if not self._runs(rule.id)]
        found = judged(case, packs, skipped, options.detail)
        findings, unused = self.waivers.apply(path, found.findings) if self.waivers else (found.findings, [])
        tolerance = None if options.tolerance is None else float(options.tolerance)
        return Report(
            format=FORMAT,
            version=__version__,
            verdict=verdict_of(findings, skipped),
            areas=area_verdicts(case, findings, skipped),
            submission=heading_of(case, packs),
            findings=tuple(findings),
            valuation=found.valuation,
            census=census_reading(case),
            questions=questions_of(case),
            notes=found.remarks,
            coverage=Coverage(
                options.select, options.ignore, tuple(rule.id for rule in skipped), tolerance, tuple(unused)
            ),
            inputs=inputs,
            packs=tuple(map(self._pack_used, packs)),
            plan=PlanParticulars(plan.type, plan.funding, *((draft.plan, draft.accounts) if draft else ())),
            not_run=tuple(RuleNotRun(rule.id, rule.file.title) for rule in skipped),
        )

    def _runs(self, rule: str) -> bool:
        select, ignore = self.options.select, self.options.ignore
        return (not select or matches(rule, select)) and not matches(rule, ignore)

    def _pack_used(self, pack: Pack) -> PackUsed:
        file = pack.file
        return PackUsed(
            pack.name, file.title or "", file.status, file.notice, self.rulebook.is_house(pack), pack.sha256
        )
