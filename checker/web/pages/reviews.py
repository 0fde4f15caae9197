"""The list of reviews, and the examples."""

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from checker.checking.reviewer import Reviewer
from checker.checking.reviews.folder import ReviewFolder
from checker.checking.reviews.shelf import examples
from checker.common.errors import InputError
from checker.common.records import frozen
from checker.results.report import Report
from checker.results.review import Detail
from checker.web.desk import Opened, desk, opened
from checker.web.jobs import Unfinished

pages = Blueprint("reviews", __name__)


@frozen
class Row:
    """With no `report`, it is still being checked or cannot be."""

    opened: Opened
    report: Report | None = None
    is_waiting: bool = False


def _row(key: str, review: ReviewFolder, patience: float) -> Row:
    found = Opened(key, review)
    job = desk().jobs.start(
        key,
        found.stamp,
        "Checking",
        lambda _: Reviewer(review.options(Detail.FINDINGS)).review(review.path).report,
        in_background=True,
    )
    try:
        return Row(found, job.result(patience))
    except Unfinished:
        return Row(found, is_waiting=True)
    except Exception:  # the review's own page says what is wrong
        return Row(found)


@pages.get("/")
def listing() -> ResponseReturnValue:
    reviews = desk().shelf.reviews()
    rows = [_row(key, review, desk().patience / 2 / len(reviews)) for key, review in reviews.items()]
    return render_template("reviews.html", rows=rows, folder=str(desk().shelf.folder), examples=examples())


@pages.post("/examples")
def example() -> ResponseReturnValue:
    key = desk().shelf.copy_example(request.form.get("example", ""))
    desk().notices[key] = "This is your own copy of the example, so change whatever you like."
    return redirect(url_for("findings.listing", key=key), 303)


@pages.get("/review/<key>/")
def review(key: str) -> ResponseReturnValue:
    """It opens at the step that is next."""
    found = opened(key)
    try:
        is_ready = not found.is_unconfirmed and bool(found.checked())
    except InputError:
        is_ready = False
    return redirect(url_for("findings.listing" if is_ready else "confirm.form", key=key))


@pages.get("/review/<key>/state")
def state(key: str) -> ResponseReturnValue:
    return {"state": opened(key).state}
