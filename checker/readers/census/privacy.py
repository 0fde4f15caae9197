"""Keeps names and identity numbers out of reports."""

import re

import numpy as np
from numpy.typing import NDArray

from checker.common.quantities import MONTHS
from checker.notation.lexicon import UNIT_WORDS
from checker.readers.census.header.layout import Layout
from checker.readers.census.rows.body import Body
from checker.readers.census.source import Source
from checker.submission.ids import Ids

_IDENTITY = re.compile(
    r"[a-z]{3}[pchfatbljg][a-z]\d{4}[a-z]"  # PAN
    r"|\d{4}[ -]?\d{4}[ -]?\d{4}"  # Aadhaar, UAN, Pag-IBIG
    r"|\d\d-\d{7}-\d|\d\d-\d{9}-\d|\d{4}-\d{7}-\d"  # SSS, PhilHealth, UMID
    r"|\d{3}-\d{3}-\d{3}(-\d{3,5})?"  # TIN
    r"|[^@]+@[^@]+"
    r"|[^\W\d_][^\W\d_.]*\.?(,? [^\W\d_]+\.?)+",  # a name
    re.IGNORECASE,
)
_NAME_BESIDE_CODE = re.compile(
    r"[^\W\d_]{2}[.,]? +[^\W\d_]{2,}\b"  # E7 Given Family
    r"|\d(\W*[\s(]\W*[^\W\d_]{3,}|[\W_]+[A-Z][a-z]{2,})\b"  # E7 - GIVEN, E7/Given
    r"|^[^\W\d_]{3,}( ?\(| [-–:/|] )\w*\d"  # Given (E7)
)
_HARMLESS_WORDS = re.compile(
    rf"#[a-z/0]+[!?]?|\b({'|'.join(month[:3] for month in MONTHS)}|{'|'.join(UNIT_WORDS)}"
    r"|nan|inf|infinity|rs|php|inr|tbd|tba|true|false|unknown|k|l)\b",
    re.IGNORECASE,
)
_VISIBLE = bytes([0, *range(ord("!"), ord("~") + 1)])  # with the end of a cell
_LONGEST_QUOTED = 30
_LONGEST_ID = 60
_IDS_SAMPLED = 20


def quoted(text: str, words: bool = False) -> str | None:
    """A cell in quotation marks, unless it could be a name or an identity number that has slipped in."""
    if len(text) > _LONGEST_QUOTED or not text.isprintable():
        return None
    if sum(map(str.isdigit, text)) > 8 or _IDENTITY.fullmatch(text):
        return None
    return f'"{text}"' if words or not any(map(str.isalpha, _HARMLESS_WORDS.sub("", text))) else None


def is_code(text: str, is_no_name: bool) -> bool:
    """Whether a cell in a column of labels may be quoted, and written into a setting."""
    text = text.strip()
    if len(text) > _LONGEST_ID or not text.isprintable() or text.startswith("#") or "@" in text:
        return False
    return sum(map(str.isdigit, text)) <= 8 and (is_no_name or not _IDENTITY.fullmatch(text))


def read_ids(layout: Layout, body: Body, source: Source) -> tuple[Ids, Ids | None]:
    """The ids that reports may show, and the ids as written where any of them differs."""
    if "id" not in layout.positions:
        source.notes.append("There is no id column, so members are named by their row.")
        return _row_names(body.rows), None
    cells = body.cells[layout.positions["id"][0]]
    may_have_spaces = bool(cells.packed.translate(None, _VISIBLE))
    written = Ids.of(map(str.strip, cells.texts())) if may_have_spaces else Ids.packed(cells.packed)
    sample = [written[at] for at in range(0, len(written), max(len(written) // _IDS_SAMPLED, 1))]
    personal = sum(_is_personal(text[:_LONGEST_ID]) for text in sample)
    if layout.words.mentions(layout.heading("id"), "personal") or personal * 2 > len(sample):
        source.notes.append(
            f'"{layout.heading("id")}" seems to hold names or identity numbers, '
            "so members are named by their row."
        )
        return _row_names(body.rows), written
    # In a ragged row a name may have slipped into the id's place, unless the id comes first.
    hidden = written.blank | (body.ragged & (layout.positions["id"][0] > 0))
    if not hidden.any():
        return written, None
    members = zip(written, body.rows.tolist(), hidden.tolist(), strict=True)
    return Ids.of(f"row {row}" if is_hidden else own for own, row, is_hidden in members), written


def safe_id(member: str, row: int) -> str:
    """One id as a report may show it, for the stray name in a column of codes."""
    unsafe = len(member) > _LONGEST_ID or not member.isprintable() or _is_personal(member)
    return f"row {row}" if unsafe else member


def _is_personal(member: str) -> bool:
    return bool(_IDENTITY.fullmatch(member) or (not member.isalnum() and _NAME_BESIDE_CODE.search(member)))


def _row_names(rows: NDArray[np.int64]) -> Ids:
    return Ids.of(f"row {row}" for row in rows.tolist())
