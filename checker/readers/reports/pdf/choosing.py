"""Chooses the pages that hold a note on employee benefits, from their bare text."""

import re
from collections.abc import Mapping

from checker.readers.reports import limits, vocabulary

_FEWEST_SIGNS, _FEWEST_FIGURES = 3, 8
_PAGES_BEFORE, _PAGES_AFTER = 4, 6
_FRONT = 1_500  # letters
_OF_THE_SUBJECT = ("subject", "signs", "plans")
_FEWEST_TOKENS = 40
_NO_WORD = re.compile(
    r"[\x00-\x08\x0e-\x1f\ue000-\uefff\ufffd]|^[^A-Za-z\s(][A-Z\[\\]{3,}$|^[B-DF-HJ-NP-TV-Z]{4,}$"
)
_FIGURE = re.compile(r"[0-9][.,][0-9]|\([0-9]+\)|[0-9] +[0-9]")


def is_actuarys_report(texts: Mapping[int, str]) -> bool:
    """It says so at its front, describes the members or is signed by an actuary, and keeps to the subject.

    Accounts have much else.
    """
    pages = [text for text in texts.values() if text.strip()]
    if not 0 < len(pages) <= limits.NOTE_PAGES:
        return False
    edges = (line for text in pages for line in (*text.splitlines()[:4], *text.splitlines()[-3:]))
    of_accounts = sum(vocabulary.says("accounts", line) for line in edges if not line.endswith("."))
    lines = [line for text in pages for line in text.splitlines()]
    is_signed = any(vocabulary.says("signed", line) for line in lines)
    has_cover = (
        len(pages[0]) < _FRONT / 2 and not _has_tables(pages[0]) and vocabulary.first("standards", pages[0])
    )
    signs = (
        any(vocabulary.says("actuarys_report", text[:_FRONT]) for text in pages[:3]) or bool(has_cover),
        len({vocabulary.first("statistics", line) for line in lines} - {None}) > 2,
        is_signed,
    )
    on_subject = sum(any(vocabulary.first(group, x) for group in _OF_THE_SUBJECT) for x in pages)
    keeps_to_it = (4 if is_signed else 2) * on_subject >= len(pages) - 1 and on_subject > 0
    if not (any(signs) and keeps_to_it and 3 * of_accounts < len(pages)):
        return False
    kinds = {vocabulary.first("lines_of_accounts", line) for line in lines}
    return len(kinds - {None}) < 2


def runs_of_pages(texts: Mapping[int, str]) -> list[list[int]]:
    """Each run is one note: its pages of tables, and those on either side that keep to the subject."""
    chosen: set[int] = set()
    for page in filter(lambda page: _has_tables(texts[page]), texts):
        chosen.add(page)
        for step, most in ((-1, _PAGES_BEFORE), (1, _PAGES_AFTER)):
            for near in range(page + step, page + step * (most + 1), step):
                if not vocabulary.first("further_signs", texts.get(near, "")):
                    break
                chosen.add(near)
    runs: list[list[int]] = []
    for page in sorted(chosen):
        if page - 1 not in chosen:
            runs.append([])
        runs[-1].append(page)
    return runs


def likeliest_pages(texts: Mapping[int, str]) -> list[int]:
    """Where no page has a note's tables, the one that says most of a gratuity or a retirement benefit."""
    pattern = vocabulary.patterns("signals")["lump_sum_plan"]
    scores = {
        page: count + 3 * len(vocabulary.every("signs", text)) + 3 * len(vocabulary.every("subjects", text))
        for page, text in texts.items()
        if (count := len(pattern.findall(text.lower())))
    }
    return [max(scores, key=lambda page: scores[page])] if scores else []


def is_garbled(text: str) -> bool:
    """Whether a page's font does not say what its letters are, so that its text is not words."""
    tokens = text.split()
    odd = sum(bool(_NO_WORD.search(each)) for each in tokens)
    return len(tokens) > _FEWEST_TOKENS and 3 * odd > len(tokens)


def _has_tables(text: str) -> bool:
    if not re.search("service|actuar|benefi", text, re.IGNORECASE):  # most pages end here, and quickly
        return False
    signs = vocabulary.every("signs", text)
    return len(signs) >= _FEWEST_SIGNS and len(_FIGURE.findall(text)) >= _FEWEST_FIGURES
