"""What a format is handed for one submission, and how much of it the format may ask for."""

from collections.abc import Mapping
from dataclasses import field
from enum import IntEnum, auto
from pathlib import Path

from checker.common.records import frozen
from checker.results.member_rows import MemberRows
from checker.results.report import Report


class Detail(IntEnum):
    """How much to work out. Each level adds to those before it, and none changes a finding."""

    FINDINGS = auto()
    BREACH = auto()  # the bridge and the headroom, if the floor is not met
    HEADROOM = auto()  # the same, whether or not it is met
    FULL = auto()  # the whole of the report
    MEMBERS = auto()  # and a row for each member


@frozen
class Review:
    """`path` is the submission's file, or None if it was a mapping. `named` are the files that it names.

    `ranges` has the lowest and highest of a rate that varies. `members` may say why there are none.
    """

    report: Report
    path: Path | None
    named: tuple[Path, ...] = ()
    ranges: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    members: MemberRows | str | None = None
