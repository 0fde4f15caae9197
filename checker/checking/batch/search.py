"""Finds the files that may be submissions. Only a file known to be something else is passed over."""

import glob
import os
import re
import zipfile
from collections.abc import Iterator, Sequence
from fnmatch import fnmatch
from pathlib import Path

from checker.common.errors import Problem
from checker.common.records import frozen
from checker.common.writing import identity
from checker.readers import reports, submission_file, workbook
from checker.readers.files import unreadable
from checker.results.report import WORKBOOK_MARK

SUFFIXES = tuple(dict.fromkeys([*submission_file.SUFFIXES, *workbook.SUFFIXES]))
OUR_OUTPUT = "written by actulint"
PDF = "a PDF, which is read only if you name it"
WORD = "a Word file, which is read only if you name it"
_OUR_JSON = re.compile(
    rb'\{\s*("format": \d+,\s*"version": "[^"]*",\s*"(verdict|submission|counts)"|"\$schema": "[^"]*sarif)'
)
_HEAD_BYTES = 4096


@frozen
class Found:
    """`why_not` is the reason to pass it over. `problems` are what stopped the search here."""

    path: Path
    why_not: str | None = None
    problems: tuple[Problem, ...] = ()


def is_dir(path: Path) -> bool:
    """Unlike Path.is_dir, it does not raise for a name that is too long or a place that is forbidden."""
    return os.path.isdir(path)  # noqa: PTH112


def _is_pattern(path: Path) -> bool:
    return any(mark in str(path) for mark in "*?") and identity(path) is None


def expanded(paths: Sequence[Path]) -> Iterator[Path]:
    """A pattern that matches nothing stays, to be reported as a missing file."""
    for path in paths:
        # Brackets are not special, since folders are often named like "Acme [2024]".
        pattern = str(path).replace("[", "[[]")
        matches = glob.glob(pattern, recursive=True) if _is_pattern(path) else []  # noqa: PTH207
        yield from sorted(map(Path, matches)) or [path]


class Search:
    """Gives each file once, however many of the paths lead to it."""

    def __init__(self, exclude: Sequence[str]) -> None:
        self._exclude = [pattern.replace("\\", "/").removeprefix("./").rstrip("/") for pattern in exclude]
        self._seen: set[object] = set()

    def at(self, path: Path) -> Iterator[Found]:
        return self._visit(path, is_given=True)

    def _visit(self, path: Path, *, is_given: bool) -> Iterator[Found]:
        is_folder = is_dir(path)
        unread = None if is_given or is_folder else _report_kind(path)
        if not (is_given or is_folder or unread or path.suffix.lower() in SUFFIXES):
            return
        if why_not := self._unwanted(path, is_given):
            yield Found(path, why_not)
            return
        # One file linked into two folders is two submissions, since each reads the census beside it.
        key = identity(path) if is_folder else (identity(path.parent), os.path.normcase(path.name))
        if key in self._seen:
            return
        self._seen.add(key)
        if not is_folder:
            yield Found(path, unread or (OUR_OUTPUT if _is_our_output(path) else None))
            return
        try:
            inner = sorted(path.iterdir(), key=lambda each: (each.name.casefold(), each.name))
        except OSError as error:
            yield Found(path, problems=unreadable(path.name, error).problems)
            return
        for each in inner:
            yield from self._visit(each, is_given=False)

    def _unwanted(self, path: Path, is_given: bool) -> str | None:
        if any(fnmatch(f"/{path.as_posix()}", f"*/{each.lstrip('/')}") for each in self._exclude):
            return "left out by --exclude"
        if path.name.startswith("~$"):
            return "Word's lock file" if _report_kind(path) else "Excel's lock file"
        return "hidden" if path.name.startswith(".") and not is_given else None


def _report_kind(path: Path) -> str | None:
    if not reports.is_report(path):
        return None
    return WORD if path.suffix.lower() in reports.WORD_SUFFIXES else PDF


def _is_our_output(path: Path) -> bool:
    try:
        if not path.is_file():
            return False
        if path.suffix.lower() == ".xlsx":
            with zipfile.ZipFile(path) as book, book.open("docProps/core.xml") as properties:
                return f">{WORKBOOK_MARK}<".encode() in properties.read(_HEAD_BYTES)
        with path.open("rb") as stream:
            head = stream.read(_HEAD_BYTES)
    except Exception:  # a damaged archive can raise almost anything, and its reader will say what is wrong
        return False
    # PowerShell's > adds a byte-order mark, and may write UTF-16.
    return bool(_OUR_JSON.match(head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")))
