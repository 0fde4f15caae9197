"""The form beside the PDF."""

import json
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from flask import (
    Blueprint,
    Response,
    abort,
    get_template_attribute,
    redirect,
    render_template,
    request,
    url_for,
)
from flask.typing import ResponseReturnValue

from checker.common.errors import InputError
from checker.documents import Place
from checker.notation.amounts import read_figure
from checker.notation.dates import read_date
from checker.readers.census.parts.reading import KEYS
from checker.readers.reports.pdf.viewing import pages_with, words_on
from checker.readers.reports.reader import draw_page
from checker.results.report import Report
from checker.reviews.editing import edited, value_at
from checker.reviews.folder import Conflict
from checker.reviews.needs import needs_of
from checker.web import doubts, parts, words
from checker.web.form import FieldGroup, FormField, Origin, SubmissionForm, as_typed, id_of, origin_of
from checker.web.jobs import Unfinished
from checker.web.pages.census import previews_of, questions_in
from checker.web.posted import edits_in, parsed, place_from
from checker.web.state import OpenReview, opened

pages = Blueprint("confirm", __name__, url_prefix="/review/<key>")

_PICTURE_WIDTH = 1400


def link_to(key: str, place: Place) -> str:
    """To the field, in whichever part it is."""
    if not place or place[0] == "draft":
        return url_for("confirm.form", key=key)
    return url_for("confirm.form", key=key, show=json.dumps(place), _anchor=id_of(place))


def _form(found: OpenReview) -> SubmissionForm:
    data = found.editable()
    shown, detailed = ([place_from(parsed(x)) for x in request.args.getlist(n)] for n in ("show", "detail"))
    return SubmissionForm(
        data,
        found.worked_out("needs", "Reading the form", partial(needs_of, found.review, data), until_done=True),
        parts.offered(found.review.house.rules),
        [*parts.usual(data), *shown],
        detailed,
    )


def _report_if_ready(found: OpenReview) -> Report | None:
    """The form never waits long for the check, and works without it."""
    try:
        return found.checked().report if "draft" in found.data else None
    except (InputError, Unfinished):
        return None


def _first_page(data: dict[str, Any]) -> Origin:
    found = origin_of(data, ("disclosures", "obligation")) or origin_of(data, ("disclosures",))
    return Origin(found.page if found else 1)


@pages.get("/confirm")
def form(key: str) -> ResponseReturnValue:
    return _page(opened(key))


def _page(found: OpenReview, unsaved: Sequence[tuple[str, str, str]] = ()) -> str:
    built = _form(found)
    sections, pointed = parts.sections(built), [*built.asked[len(parts.usual(found.data)) :], *built.detailed]
    part = request.args.get("part") or (parts.part_of(str(pointed[0][0]), built) if pointed else parts.START)
    part = part if part in sections else parts.START
    nodes = list(parts.first_things(built) if part == parts.START else map(built.node, sections[part]))
    previews = previews_of(found) if part in (parts.START, parts.MEMBERS) else {}
    report = _report_if_ready(found) if part == parts.START else None
    aside = doubts.not_in_doubt(built, report) if part == parts.START else []
    is_read = found.is_unconfirmed and part == parts.START
    order, own = list(sections), found.review.path.name
    beside_fields = {(own, each.field) for each in built.needs.problems}
    stopping = (each for preview in previews.values() for each in preview.problems if not each.question)
    in_files = [each for each in stopping if (each.file, each.field) not in beside_fields]
    unplaced = [
        each for each in built.needs.problems if each.field not in built.placed and part == parts.START
    ]
    return render_template(
        "confirm.html",
        part=part,
        titles={each: parts.TITLES[each] for each in order},
        following=next(iter(order[order.index(part) + 1 :]), None),
        nodes=[each for each in nodes if each.id not in map(id_of, aside)],
        aside=[each for each in nodes if each.id in map(id_of, aside)],
        not_found={
            id_of(x): (json.dumps(x), origin_of(found.data, x))
            for x in parts.unsettled(built)
            if doubts.not_found(found.data, x)
        },
        folded={id_of(place) for place in sections[part] if not built.is_needed(place) or place[0] in KEYS}
        - {id_of(parts.place_of_key(each.field)[:1]) for each in built.needs.problems},
        whole_sections=[
            (words.full_name(place), parts.part_of(str(place[0]), built))
            for place in parts.unsettled(built)
            if id_of(place) not in {each.id for each in nodes} and place[0] not in KEYS and place not in aside
        ],
        previews=previews,
        questions=questions_in(previews.values()),
        problems=list(dict.fromkeys([*unplaced, *in_files])),
        doubts=[*doubts.with_pages(doubts.listed(found.data, "doubts")), *doubts.raised(report)]
        if is_read
        else [],
        doubtful=[
            (words.full_name(place), link_to(found.key, place))
            for place in map(parts.place_of_key, doubts.listed(found.data, "doubtful"))
            if is_read and place
        ],
        remarks=list(doubts.with_pages(doubts.listed(found.data, "remarks"))),
        unread=list(doubts.with_pages(doubts.listed(found.data, "unread"))),
        main=[
            (*each, link_to(found.key, place)) for *each, place in doubts.main_figures(found.data) if is_read
        ],
        wrong_sums=[(link_to(found.key, place), each) for place, each in parts.wrong_sums(built)],
        pdf=found.review.pdf(found.data),
        origin=_first_page(found.data),
        unsaved=unsaved,
        currency=found.data.get("currency"),
    )


def _every(nodes: Iterable[FormField | FieldGroup]) -> Iterator[FormField | FieldGroup]:
    for node in nodes:
        yield node
        if isinstance(node, FieldGroup):
            yield from _every([*node.shown, *node.more, *(cell for row in node.rows for cell in row)])


@pages.post("/confirm")
def save(key: str) -> ResponseReturnValue:
    """The script sends the form at every change, and is told what to show beside each field."""
    found, by_script = opened(key), "by_script" in request.form
    edits = edits_in(request.form, found.editable())
    try:
        with found.review.changing(request.form.get("revision", "")):
            if found.revision != request.form["revision"]:
                raise Conflict
            data = edited(found.data, edits)
            if "draft" in data and request.form.get("confirmed") in ("yes", "no"):
                data = edited(data, {("draft", "confirmed"): request.form["confirmed"] == "yes"})
            if "absent" in request.form:
                data = doubts.as_absent(data, place_from(parsed(request.form["absent"])))
            if data != found.data:
                found.review.save(data)
            found = opened(key)
    except Conflict:
        unsaved = [
            (words.full_name(place), _in_brief(typed), _in_brief(value_at(found.data, place)))
            for place, typed in edits.items()
        ]
        return ("", 409) if by_script else (_page(found, unsaved or [("", "", "")]), 409)
    if by_script:
        return _beside_the_fields(found)
    if request.form.get("confirmed") == "yes" or request.form.get("next") == "findings":
        return redirect(url_for("findings.listing", key=key), 303)
    if "stay" in request.form:
        return redirect(link_to(key, place_from(parsed(request.form["stay"]))), 303)
    part = request.form.get("next") or request.args.get("part")
    return redirect(url_for("confirm.form", key=key, part=part), 303)


def _in_brief(value: object) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key} {_in_brief(each)}" for key, each in value.items())
    return "; ".join(map(_in_brief, value)) if isinstance(value, list) else as_typed(value) or "nothing"


def _beside_the_fields(found: OpenReview) -> dict[str, object]:
    built, draw = _form(found), get_template_attribute("fields.html", "sums")
    nodes = list(_every(built.node(place) for places in parts.sections(built).values() for place in places))
    return {
        "revision": found.revision,
        "state": found.state,
        "problems": {each.id: " ".join(each.problems) for each in nodes if each.problems},
        "needed": [each.id for each in nodes if each.why],
        "sums": {each.id: draw(each.sums) for each in nodes if isinstance(each, FieldGroup) and each.sums},
    }


@lru_cache(maxsize=24)
def _picture(path: Path, _version: object, page: int) -> bytes:
    return draw_page(path, page, _PICTURE_WIDTH).png


@pages.get("/pdf/<int(min=1, max=9999):page>.png")
def picture(key: str, page: int) -> ResponseReturnValue:
    found = opened(key)
    path = found.review.pdf(found.data) or abort(404)
    try:
        return Response(_picture(path, path.stat().st_mtime_ns, page), mimetype="image/png")
    except InputError:
        abort(404)


@pages.get("/pdf/<int(min=1, max=9999):page>.json")
def page_words(key: str, page: int) -> ResponseReturnValue:
    """Each word, its box, and whether a click on it may fill a field."""
    found = opened(key)
    try:
        placed = words_on(found.review.pdf(found.data) or abort(404), page)
    except InputError:
        abort(404)
    return {"words": [(text, *box, _is_figure(text.rstrip(",.;:"))) for text, box in placed]}


def _is_figure(word: str) -> bool:
    return any(map(str.isdigit, word)) and bool(read_figure(word) or read_date(word))


@pages.get("/pdf/find")
def find(key: str) -> ResponseReturnValue:
    found = opened(key)
    try:
        return {
            "pages": pages_with(found.review.pdf(found.data) or abort(404), request.args.get("words", ""))
        }
    except InputError:
        abort(404)
