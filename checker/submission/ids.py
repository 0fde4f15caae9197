"""The members' ids, held as one run of text.

A million separate strings are slow to make and take several times the memory, and few of them are ever shown.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from valuation.blocks import runs

Hashes = NDArray[np.uint64]
BLANK_HASH = 0
_END = "\0"  # which no cell holds
_WORD = 8  # bytes
_FIRST_BYTES = np.array([256**count - 1 for count in range(_WORD + 1)], np.uint64)  # masks
_MIXER = np.uint64(0x9E3779B97F4A7C15)


class Ids:
    """Each id is the UTF-8 text from its start to its end."""

    def __init__(self, text: bytes, starts: NDArray[np.intp], ends: NDArray[np.intp]) -> None:
        self._text, self._starts, self._ends = text, starts, ends

    @classmethod
    def of(cls, ids: Iterable[str]) -> Self:
        return cls.packed(_END.join(ids).encode("utf-8"))

    @classmethod
    def packed(cls, text: bytes) -> Self:
        """From ids that have a zero byte between each and the next."""
        ends = np.flatnonzero(np.frombuffer(text + b"\0", np.uint8) == 0)
        return cls(text, np.concatenate([[0], ends[:-1] + 1]), ends)

    def __len__(self) -> int:
        return len(self._starts)

    def __getitem__(self, member: int | np.integer[Any]) -> str:
        return self._text[self._starts[member] : self._ends[member]].decode("utf-8")

    def __iter__(self) -> Iterator[str]:
        spans = zip(self._starts.tolist(), self._ends.tolist(), strict=True)
        return (self._text[start:end].decode("utf-8") for start, end in spans)

    def take(self, members: NDArray[Any]) -> "Ids":
        return Ids(self._text, self._starts[members], self._ends[members])

    @property
    def blank(self) -> NDArray[np.bool_]:
        blank: NDArray[np.bool_] = self._starts == self._ends
        return blank

    @cached_property
    def hashes(self) -> Hashes:
        """A number for each id. Those that are the same, whatever their case, have the same number."""
        ids = self if self._text.isascii() or not len(self) else Ids.of(map(str.casefold, self))
        text, hashes = ids._text.lower() + bytes(_WORD), np.empty(len(self), np.uint64)
        words = np.ndarray((len(text) - _WORD + 1,), "<u8", text, strides=(1,))  # one from each byte on
        for run in runs(len(self)):
            hashes[run] = _hashed(words, ids._starts[run], ids._ends[run] - ids._starts[run])
        return hashes

    def without_leading_zeros(self) -> "Ids":
        """An id that is all zeros keeps the last."""
        letters = np.frombuffer(self._text + b"\0", np.uint8)
        if not len(members := np.flatnonzero(letters[self._starts] == ord("0"))):
            return self
        starts = self._starts.copy()
        while len(members := members[starts[members] + 1 < self._ends[members]]):
            starts[members] += 1
            members = members[letters[starts[members]] == ord("0")]
        return Ids(self._text, starts, self._ends)


def _hashed(words: Hashes, starts: NDArray[np.intp], lengths: NDArray[np.intp]) -> Hashes:
    """Stirs in the texts a word at a time."""
    hashes = _stirred(words[starts] & _FIRST_BYTES.take(lengths, mode="clip"))
    longer, done = np.flatnonzero(lengths > _WORD), _WORD
    while len(longer):
        left = lengths[longer] - done
        word = words[starts[longer] + done] & _FIRST_BYTES.take(left, mode="clip")
        hashes[longer] = _stirred(word ^ hashes[longer])
        longer, done = longer[left > _WORD], done + _WORD
    return hashes


def _stirred(numbers: Hashes) -> Hashes:
    """Changes them in place. Different numbers stay different, and nil stays nil."""
    for _ in range(2):
        numbers *= _MIXER
        numbers ^= numbers >> 32
    return numbers
