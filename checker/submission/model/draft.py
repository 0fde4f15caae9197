"""What a submission remembers of the PDF or Word file that it was read from."""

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


def is_given(data: object, key: str) -> bool:
    """Whether a submission's data has a field. An assumption may be given only for groups."""
    section, _, name = key.partition(".")
    own = data.get(section) if isinstance(data, dict) else None
    groups = own.get("groups") if isinstance(own, dict) else None
    if isinstance(groups, dict) and any(is_given(each, name) for each in groups.values()):
        return True
    return is_given(own, name) if name else own is not None


class Draft(Section):
    """How a submission was read from a report, and whether a person has confirmed the reading."""

    confirmed: Flag = about(
        "True once a person has checked the draft against the report and added what it lacks. Until then, a "
        "failure is for review.",
        False,
    )
    source: Text | None = about("The name of the PDF or Word file.")
    sha256: Text | None = about("The SHA-256 hash of that file.")
    plan: Text | None = about("The plan, in a few words.")
    accounts: Annotated[Literal["standalone", "consolidated"], Word] | None = about(
        "Which set of accounts holds the note."
    )
    scanned: Flag | None = about("True if the figures were recognised in pictures of the pages.")
    doubts: Annotated[list[Text], Listed] | None = about("What was in doubt, and was left out or assumed.")
    remarks: Annotated[list[Text], Listed] | None = about("How anything was read that is not as printed.")
    doubtful: Annotated[list[Text], Listed] | None = about(
        "The tables that may have been misread. Until the draft is confirmed, a finding that rests on one is "
        "a thing to confirm, and not a matter for the actuary."
    )
    unread: Annotated[list[Text], Listed] | None = about(
        "This period's figures that went into no field, each with its page and its row or sentence."
    )
    not_found: Annotated[dict[str, Annotated[Text, AfterValidator(_is_origin)]], Named] | None = about(
        "Fields that were not read, each with a page on which it may be. A rule that needs one is unchecked, "
        "even in a confirmed draft. Give the field, or remove it from here if the report does lack it."
    )
    absent: Annotated[list[Text], Listed] | None = about(
        "Fields that were not read, and that no page mentions. Their lack is raised at once."
    )
    origins: Annotated[dict[str, Annotated[Text, AfterValidator(_is_origin)]], Named] | None = about(
        "Where each field was read: the PDF's page, and a box. The box is the left, top, right and bottom, "
        "as shares of the page's width and height."
    )

    @property
    def doubts_the_basis(self) -> bool:
        """Whether the plan's terms or the assumptions may have been misread, and no one has yet looked."""
        return not self.confirmed and any(key in ("plan", "assumptions") for key in self.doubtful or ())

    def still_not_found(self, data: object) -> dict[str, int]:
        """The fields that were not found and have not since been typed in, each with its page."""
        listed = (self.not_found or {}).items()
        return {key: origin_parts(text)[0] for key, text in listed if not is_given(data, key)}
