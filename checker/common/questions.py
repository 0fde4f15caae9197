"""A doubt about a file, as data that a page can show as a form."""

import json
import re
from collections.abc import Mapping
from dataclasses import field
from typing import Any

from checker.common.records import frozen


@frozen
class Choice:
    """One answer. `setting` is a JSON merge patch on the submission, which settles the question.

    `obligation` is the re-run with this answer alone, where that is cheap to work out.
    """

    label: str
    setting: Mapping[str, Any] = field(hash=False)
    obligation: float | None = None
    gives_reported: bool | None = None


@frozen
class Question:
    """Something that the file leaves open. `id` stays the same for as long as the file's headings do.

    While a question `matters`, nothing passes or fails on the re-run. One that rests only on the look of a
    column does not matter if the reported obligation speaks against every other reading.
    """

    id: str
    question: str
    file: str
    sheet: str | None
    heading: str | None
    choices: tuple[Choice, ...]
    row: int | None = None
    matters: bool = True


def place_of(file: str, sheet: str | None) -> str:
    return f"{file}, sheet {sheet}" if sheet else file


def as_typed(setting: object, key: str = "") -> str:
    """A merge patch as it could be typed into YAML: `census.where: {Company: Alpha}`."""
    if not isinstance(setting, Mapping) or "." in key:
        return f"{key}: {_flow(setting)}"
    return " and ".join(as_typed(value, f"{key}.{name}".lstrip(".")) for name, value in setting.items())


def _flow(value: object) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_flow, value)) + "]"
    is_plain = isinstance(value, str) and re.fullmatch(r"[\w(][\w .+/()&%-]*", value) and value != "null"
    return str(value) if is_plain else json.dumps(value, ensure_ascii=False, default=str)
