"""From the pages of a report to a draft submission for each plan."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import timedelta
from typing import Any

from checker.common.dates import years_after
from checker.common.quantities import format_date
from checker.common.records import frozen
from checker.documents import Place, dotted
from checker.readers.reports import vocabulary
from checker.readers.reports.layout.pages import Pane
from checker.readers.reports.note.prose import policies_in, signatory_in
from checker.readers.reports.note.series import NamedPlan
from checker.readers.reports.note.setting import accounts_of, client_of, entity_of
from checker.readers.reports.plans import charges, facts, lists, movements, positions
from checker.readers.reports.plans.accounting import UnreadRow, unread_rows
from checker.readers.reports.plans.amounts import in_one_unit, report_results
from checker.readers.reports.plans.assembly import assembled
from checker.readers.reports.plans.basis import gather_basis
from checker.readers.reports.plans.doubts import (
    doubt_gaps_that_close,
    doubt_half_read_tables,
    doubt_net_liability,
    doubt_unread_terms,
)
from checker.readers.reports.plans.gathering import Gathering
from checker.readers.reports.plans.notes import ReadNote, read_note
from checker.readers.reports.plans.unread import prose_that_could_be, tables_that_could_be, unread_fields
from checker.readers.reports.terms.tables import named_table

_TITLES = {"medical": "medical benefits", "service_award": "service awards"}
_WITHOUT_OCI = ("leave", "service_award")
_PAGES_AROUND = 1  # a note, in which a field that was not read is also looked for
_METHOD = re.compile(r"[Pp](rojected|ROJECTED)\s+(?i:unit\s+(credit|cost))|PUCM?\b")
_STEPS = (
    movements.settle_net_movement,
    movements.doubt_unproved,
    charges.gather_next_year,
    facts.gather_particulars,
    lists.gather_sensitivities,
    lists.gather_maturity,
    lists.gather_categories,
    lists.gather_history,
    facts.gather_prose,
)


@frozen
class ImportedPlan:
    """A submission drafted from one plan of a report.

    `name` suits a file. `data` is a submission, whose `draft` section says how it was read.
    Drafts from one note have the same `note_page`, on which it starts.
    """

    name: str
    title: str
    pages: tuple[int, ...]
    data: dict[str, Any]
    note_page: int
    is_actuarys: bool = False


@frozen
class ReportText:
    """A report's name and hash, and the bare text of each page. `scans` are the pages that were recognised.

    `unreadable` pages are pictures, or have a font that does not say what its letters are.
    """

    name: str
    sha256: str
    texts: Mapping[int, str]
    is_actuarys: bool
    scans: frozenset[int] = frozenset()
    unreadable: frozenset[int] = frozenset()


def drafts_from(source: ReportText, panes: Sequence[Pane]) -> list[ImportedPlan]:
    runs: list[list[Pane]] = []
    for pane in panes:
        if not runs or (pane.frame.page > runs[-1][-1].frame.page + 1 and not source.is_actuarys):
            runs.append([])
        runs[-1].append(pane)
    notes = [note for run in runs if (note := _read(source, run))]
    found = [draft for note in notes for draft in _of_note(source, note)]
    if not found and (bare := [each for each in notes if vocabulary.says("lump_sum_plan", each.text)]):
        found = list(_of_note(source, replace(bare[0], sole_plan=NamedPlan("gratuity")), however_bare=True))
    drafts: dict[str, ImportedPlan] = {}
    for draft in found:
        while draft.name in drafts:
            page = draft.pages[0]
            draft = replace(draft, name=f"{draft.name}-page-{page}", title=f"{draft.title}, page {page}")
        drafts[draft.name] = draft
    return list(drafts.values())


def _read(source: ReportText, run: Sequence[Pane]) -> ReadNote | None:
    is_scan = any(pane.frame.page in source.scans for pane in run)
    return read_note(run, source.texts, is_scan=is_scan, is_actuarys=source.is_actuarys)


def _of_note(source: ReportText, read: ReadNote, *, however_bare: bool = False) -> Iterator[ImportedPlan]:
    """A plan with no figures gets a draft only `however_bare` it is, as when nothing was valued."""
    plans = read.plans()
    found = [_gathered(plan, plan == plans[0], read) for plan in plans if plan.kind != "other"]
    found = [each for each in found if however_bare or _has_substance(each, read)]
    unread, heading = (unread_rows(read, found), _heading(source, read)) if found else ([], {})
    for gathered in found:
        if not _has_substance(gathered, read):
            gathered.doubt(read.pages[0], _on_no_obligation(gathered))
        if read.calendar.is_assumed:
            gathered.doubts.append(
                f"No valuation date was found, so {format_date(read.calendar.end)} is assumed."
            )
        if gathered.plan.kind == "gratuity":
            gathered.take((), dict(policies_in(source.texts, read.pages[0])))
        if gathered is found[0] and any(each.kind == "other" for each in plans):
            gathered.doubts.append("The note also has plans of a kind that is not known. They get no draft.")
        if gathered is found[0] and source.unreadable:
            gathered.doubts.append(_on_unreadable(sorted(source.unreadable)))
        own = [x for x in unread if gathered in (_owners(x, found) or found[:1])]
        doubt_gaps_that_close(gathered, own)
        if read.is_actuarys:
            doubt_net_liability(gathered)
            doubt_half_read_tables(gathered, own)
        unit = in_one_unit(gathered, source.texts)
        if read.is_actuarys:
            report_results(gathered, unit)
            doubt_unread_terms(gathered, read.sayings)
        yield _draft(source, gathered, read, heading | _terms(gathered, read) | unit, own)


def _gathered(plan: NamedPlan, is_main: bool, read: ReadNote) -> Gathering:
    has_oci = read.standard != "as15" and plan.kind not in _WITHOUT_OCI
    gathered = Gathering(
        plan, is_main, read.note, read.roll_forwards, read.calendar, has_oci, read.is_scan, read.is_actuarys
    )
    movements.gather_roll_forwards(gathered)
    charges.gather_charges(gathered)
    positions.gather_positions(gathered)
    gather_basis(gathered, read)
    for step in _STEPS:
        step(gathered)
    return gathered


def _owners(row: UnreadRow, plans: Sequence[Gathering]) -> list[Gathering]:
    return [each for each in plans if row.table and each.owns(row.table.plan)]


def _on_no_obligation(gathered: Gathering) -> str:
    if any(place[-1] == "current_service_cost" for place in gathered.readings):
        return "there is a valuation, but no table of its obligation was understood."
    return "no valuation was found, here or on any other page."


def _on_unreadable(pages: Sequence[int]) -> str:
    more = f", nor {len(pages) - 1} more up to page {pages[-1]}" if pages[1:] else ""
    return (
        f"Page {pages[0]}: this page has no text that can be read{more}. Any note or table there is left out."
    )


def _has_substance(gathered: Gathering, read: ReadNote) -> bool:
    is_valued = read.is_actuarys and any(
        place[0] in ("assumptions", "results") for place in gathered.readings
    )
    return bool(gathered.has("obligation") or gathered.figure("balance_sheet", "obligation") or is_valued)


def _draft(
    source: ReportText,
    gathered: Gathering,
    read: ReadNote,
    given: dict[Place, object],
    unread: Sequence[UnreadRow],
) -> ImportedPlan:
    plan = _title(gathered.plan, read.standard)
    title = ", ".join(filter(None, [plan, str(given.get(("draft", "accounts"), ""))]))
    pages = {each.page for place, each in gathered.readings.items() if place[0] != "statements"}
    data = assembled(given | {("draft", "plan"): plan}, gathered.readings, gathered.doubts)
    about = {
        "remarks": list(dict.fromkeys(gathered.remarks)),
        "doubtful": list(dict.fromkeys(map(dotted, gathered.doubtful))),
        "unread": list(dict.fromkeys(map(str, unread))),
    }
    origins = data["draft"].pop("origins")
    data["draft"] |= {name: each for name, each in about.items() if each}
    reach = range(read.pages[0] - _PAGES_AROUND, read.pages[-1] + _PAGES_AROUND + 1)
    texts = {page: source.texts[page] for page in reach if page in source.texts}
    policies = {page: text for page, text in source.texts.items() if "ctuarial" in text and page < reach[0]}
    unreadable = read.pages[0] if read.is_scan else min(source.unreadable & set(reach), default=None)
    tables = prose_that_could_be(read.sayings if read.is_actuarys else ()) | tables_that_could_be(
        gathered, unread
    )
    data["draft"] |= unread_fields(data, texts, tables, max(policies, default=None), unreadable)
    data["draft"]["origins"] = origins
    return ImportedPlan(
        "-".join(re.findall(r"[a-z]+", title.lower())),
        title,
        tuple(sorted(pages or read.pages)),
        data,
        read.pages[0],
        read.is_actuarys,
    )


def _title(plan: NamedPlan, standard: str) -> str:
    kind = "retirement plan" if plan.kind == "gratuity" and standard == "pas19" else plan.kind or ""
    return _TITLES.get(kind, kind.replace("_", " ")).capitalize() + (
        f" ({plan.variant})" if plan.variant else ""
    )


def _heading(source: ReportText, read: ReadNote) -> dict[Place, object]:
    end, before, texts = read.calendar.end, read.calendar.before, source.texts
    given: dict[Place, object] = {
        ("format",): 1,
        ("standards",): [read.standard],
        ("entity", "name"): client_of(texts) if read.is_actuarys else entity_of(texts, read.pages),
        ("valuation_date",): end.isoformat(),
        ("period_start",): None if before == years_after(end, -1) else (before + timedelta(1)).isoformat(),
        ("currency",): "PHP" if read.standard == "pas19" else "INR",
        ("method",): "projected_unit_credit" if any(map(_METHOD.search, texts.values())) else None,
        ("draft", "confirmed"): False,
        ("draft", "source"): source.name,
        ("draft", "sha256"): source.sha256,
        ("draft", "accounts"): None
        if read.is_actuarys
        else accounts_of(read.note.running, texts, read.pages[0]),
        ("draft", "scanned"): read.is_scan or None,
    }
    if read.is_actuarys:
        signed = next(filter(None, map(signatory_in, texts.values())), {})
        given |= {("actuary", key): value for key, value in signed.items()}
    return {place: value for place, value in given.items() if value is not None}


def _unread_table(gathered: Gathering, read: ReadNote) -> str | None:
    """Mortality seldom moves a lump sum or leave, so a table that was not read need not stop the re-run."""
    naming = (x for x in read.sayings if vocabulary.says("of_death_rates", x.whole))
    if not (
        read.is_actuarys and gathered.plan.kind in ("gratuity", "leave") and (found := next(naming, None))
    ):
        return None
    gathered.doubt(found.page, "the mortality table was not read, so the re-run tries a range of rates.")
    return vocabulary.law_of(read.standard == "pas19")["unread_table"]


def _terms(gathered: Gathering, read: ReadNote) -> dict[Place, object]:
    given: dict[Place, object] = {("plan", "type"): gathered.type_name}
    closing, net = gathered.figure("obligation", "closing"), gathered.figure("balance_sheet", "net_liability")
    variants = {each.series.plan.variant for each in gathered.rolled(0, "obligation")}
    is_provided_for = variants == {"unfunded"} or (closing and closing == net)
    if is_provided_for and not gathered.has_assets and not gathered.has("reimbursement_rights"):
        given["plan", "funding"] = "unfunded"
    is_read = any(place[:2] == ("assumptions", "mortality") for place in gathered.readings)
    if not is_read and (table := named_table(read.text) or _unread_table(gathered, read)):
        given["assumptions", "mortality"] = table
    return given
