"""What a submission remembers of the PDF that it was read from."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator

from checker.documents import Section, about
from checker.documents.scalars import Refused, quoted
from checker.documents.types import Flag, Listed, Named, Text, Word

_SHARE = r"([01](?:\.[0-9]+)?)"
_ORIGIN = re.compile(rf"page ([0-9]{{1,6}})(?: at {_SHARE} {_SHARE} {_SHARE} {_SHARE})?")


def origin_text(page: int, box: tuple[float, ...]) -> str:
    return f"page {page} at {' '.join(f'{side:.3f}' for side in box)}"


def origin_parts(text: str) -> tuple[int, tuple[float, ...] | None]:
    """The page, and the box if there is one."""
    if not (found := _ORIGIN.fullmatch(text)):
        raise Refused(f"{quoted(text)} is not a place in a PDF.", 'Write it as "page 12", or remove it.')
    return int(found[1]), tuple(map(float, found.groups()[1:])) if found[2] else None


def _is_origin(text: str) -> str:
    origin_parts(text)
    return text


class Draft(Section):
    """How a submission was read from a PDF, and whether a person has confirmed the reading."""

    confirmed: Flag = about(
        "True once a person has checked the draft against the PDF and added what it lacks. Until then, what "
        "was not found is unchecked and a failure is for review.",
        False,
    )
    source: Text | None = about("The name of the PDF.")
    sha256: Text | None = about("The SHA-256 hash of the PDF.")
    plan: Text | None = about("The plan, in a few words.")
    accounts: Annotated[Literal["standalone", "consolidated"], Word] | None = about(
        "Which set of accounts holds the note."
    )
    scanned: Flag | None = about("True if the figures were recognised in pictures of the pages.")
    doubts: Annotated[list[Text], Listed] | None = about("What was in doubt, and was left out or assumed.")
    origins: Annotated[dict[str, Annotated[Text, AfterValidator(_is_origin)]], Named] | None = about(
        "Where each field was read: the PDF's page, and a box. The box is the left, top, right and bottom, "
        "as shares of the page's width and height."
    )
