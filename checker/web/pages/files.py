"""Dropping files: for a new review, or for one that is under way."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from functools import partial
from typing import Any

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import RequestEntityTooLarge

from checker.common.errors import InputError, Problem
from checker.readers.files import named_files
from checker.reviews import intake, uploads
from checker.reviews.editing import value_at
from checker.reviews.folder import DECISIONS, WAIVERS, ReviewFolder
from checker.reviews.next_year import start_next_year
from checker.reviews.register import as_submitted
from checker.reviews.sorting import groups_in, sort_files
from checker.reviews.versions import AnotherValuation, has_report
from checker.web.guards import MOST_BYTES
from checker.web.jobs import Job
from checker.web.state import HeldUpload, OpenReview, ServerState, opened, server_state

pages = Blueprint("files", __name__)

Cancelled = Callable[[], bool]
Work = Callable[[uploads.Upload, Cancelled], str]


def _page(
    found: OpenReview | None, problems: Sequence[Problem] = (), status: int = 200
) -> ResponseReturnValue:
    held: dict[str, list[str]] = {role: [] for role in uploads.ROLES}
    if found:
        for place, name in named_files(found.data, ()):
            held.get(str(place[0]), held[uploads.REPORT]).append(name)
        held[uploads.REPORT][:0] = [each.name for each in [found.review.source(found.data)] if each]
    return render_template(
        "files.html",
        held=held,
        problems=problems,
        roles=uploads.ROLES,
        kinds={
            role: ",".join(uploads.KINDS if role == uploads.REPORT else uploads.TABLES)
            for role in uploads.ROLES
        },
        any_kind=",".join(uploads.KINDS),
        most=MOST_BYTES,
        typed_pages=request.args.get("pages", ""),
        versions=[(as_submitted(x), _names_in(x)) for x in found.review.versions()] if found else [],
        has_report=found and has_report(found.data),
    ), status


def _names_in(version: ReviewFolder) -> list[str]:
    others = (each.name for each in version.folder.iterdir() if each.is_file() and each != version.path)
    return sorted(each for each in others if not each.endswith((WAIVERS, DECISIONS)))


def _take(found: OpenReview | None, work: Work) -> ResponseReturnValue:
    """The files wait in the staging folder until the work on them ends. `work` gives the review's key."""
    with ExitStack() as stack:
        try:
            upload = uploads.Upload(
                stack.enter_context(server_state().store.staging()),
                request.form.get("pages", ""),
                request.form.get("password", ""),
            )
            for role in (*uploads.ROLES, uploads.UNSORTED):
                for sent in request.files.getlist(role):
                    if sent.filename:
                        upload.receive(role, sent.filename, sent.stream)
        except RequestEntityTooLarge:
            limit = f"The limit is {MOST_BYTES // 1024**2} MiB, in at most {uploads.MOST_FILES} files."
            return _page(found, [Problem("The files", "They are too large to send together.", limit)], 413)
        except InputError as error:
            return _page(found, error.problems, 422)
        if not upload.files and "blank" not in request.form:
            return _page(found, [Problem("The files", "No file was chosen.", "Choose at least one.")], 422)
        return _begin(found, upload, stack.pop_all(), work)


def _begin(
    found: OpenReview | None, upload: uploads.Upload, tidying: ExitStack, work: Work
) -> ResponseReturnValue:
    own = server_state()

    def run(job: Job[str]) -> str:
        with tidying:
            try:
                return work(upload, job.cancelled.is_set)
            except AnotherValuation as question:
                if found:
                    _let_go(own, found.key)
                    own.held[found.key] = HeldUpload(upload, tidying.pop_all(), question)
                raise

    job = own.jobs.start(upload.folder, object(), "Reading the files", run)
    endpoint, key = ("files.more", found.key) if found else ("files.new", None)
    passed: dict[str, Any] = {"pages": upload.pages[:80] or None, "by_script": request.args.get("by_script")}
    return redirect(url_for(endpoint, key=key, work=job.id, **passed), 303)


def _let_go(own: ServerState, key: str) -> None:
    if held := own.held.pop(key, None):
        held.tidying.close()


def _outcome(found: OpenReview | None) -> ResponseReturnValue:
    job = server_state().jobs.find(request.args.get("work", ""))
    if job is None or job.cancelled.is_set():
        return _page(found)
    try:
        key = job.result(server_state().wait_seconds)
    except InputError as error:
        return _page(found, error.problems, 422)
    except AnotherValuation:
        held = found and server_state().held.get(found.key)
        return render_template("another.html", held=held) if held else _page(found)
    return {"key": key} if "by_script" in request.args else redirect(url_for("confirm.form", key=key))


def _start(own: ServerState, upload: uploads.Upload, cancelled: Cancelled) -> str:
    said = [sort_files(upload)]
    first, *others = intake.start_reviews(own.store, upload, cancelled)
    if others:
        data, second = (each.read() if each else {} for each in map(own.store.find, (first, others[0])))
        plan = value_at(data, ("draft", "plan"))
        said.append(
            f"The report has {len(others) + 1} plans, and each now has a review. This one is for: {plan}."
        )
        if "census" in upload.files and "census" not in second:
            said.append("The census is with this one alone.")
    if any(said):
        own.notices[first] = " ".join(filter(None, said))
    return first


def _adding(key: str, review: ReviewFolder, revision: str, *, is_sure: bool = False) -> Work:
    own = server_state()

    def add(upload: uploads.Upload, cancelled: Cancelled) -> str:
        sort_files(upload)
        before = len(review.versions())
        intake.add_files(review, revision, upload, cancelled, is_sure=is_sure)
        if len(review.versions()) > before:
            own.notices[key] = "The earlier version is kept. File it shows what has changed."
        return key

    return add


@pages.route("/new", methods=["GET", "POST"])
def new() -> ResponseReturnValue:
    return _take(None, partial(_start, server_state())) if request.method == "POST" else _outcome(None)


@pages.post("/new/groups")
def groups() -> ResponseReturnValue:
    """Tells the script which of a folder's files to send together."""
    together, unused = groups_in(request.form.get("paths", "").split("\n"))
    return {"groups": together, "unused": unused}


@pages.route("/review/<key>/files", methods=["GET", "POST"])
def more(key: str) -> ResponseReturnValue:
    found = opened(key)
    if request.method != "POST":
        return _outcome(found)
    return _take(found, _adding(key, found.review, request.args.get("revision", "")))


@pages.post("/review/<key>/files/answer")
def answer(key: str) -> ResponseReturnValue:
    """The reviewer says what the files are that may not be a correction."""
    found, own, choice = opened(key), server_state(), request.form.get("choice")
    held = own.held.get(key)
    if not held or held.upload.folder.name != request.form.get("upload"):
        return _page(found, [Problem("The files", "They are no longer waiting.", "Send them again.")], 409)
    work: Work
    if choice == "new":
        work = partial(_start, own)
    elif choice == "correction":
        work = _adding(key, found.review, request.form.get("revision", ""), is_sure=True)
    elif choice == "next_year":
        following = opened(_next_year(found))
        work = _adding(following.key, following.review, following.revision, is_sure=True)
    else:
        _let_go(own, key)
        return redirect(url_for("files.more", key=key), 303)
    del own.held[key]
    return _begin(found, held.upload, held.tidying, work)


@pages.post("/review/<key>/restore")
def restore(key: str) -> ResponseReturnValue:
    number = request.form.get("version", 0, int)
    intake.restore_version(opened(key).review, request.form.get("revision", ""), number)
    server_state().notices[key] = f"Version {number} is restored. The version that it replaced is kept."
    return redirect(url_for("files.more", key=key), 303)


def _next_year(found: OpenReview) -> str:
    if found.is_unconfirmed:
        message = "This year's figures have not been confirmed, so next year's cannot be compared with them."
        raise InputError(Problem("", message, "Confirm them first."))
    return start_next_year(server_state().store, found.review, found.checked(until_done=True).report)


@pages.post("/review/<key>/next-year")
def next_year(key: str) -> ResponseReturnValue:
    following = _next_year(opened(key))
    server_state().notices[following] = (
        "Last year's review is carried forward. Drop the new report and census."
    )
    return redirect(url_for("files.more", key=following), 303)
