"""Packs one column's cells into a single string.

A million separate strings take six times the memory, and work on the whole string runs at C's speed.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import count

import numpy as np
from numpy.typing import NDArray

from checker.common.records import frozen
from checker.readers.grids.sheet import END

Codes = NDArray[np.int32]
NINES = bytes.maketrans(b"012345678", b"9" * 9)  # turns a value into its shape
_PIECE_BYTES = 1 << 16
_OWN_BYTES = (np.tri(17, 16, -1, np.uint8) * 255).view("<u8")  # by a cell's length, a mask of its bytes
_MIXER = np.uint64(0x9E3779B97F4A7C15)
_SLOT_BITS = 18


@frozen
class Cells:
    packed: bytes

    def texts(self) -> list[str]:
        return self.packed.decode("utf-8").split(END)

    @cached_property
    def labelled(self) -> tuple[Codes, list[str]]:
        """`distinct`, kept for a column of words, which several readers look at."""
        return self.distinct()

    def distinct(self) -> tuple[Codes, list[str]]:
        """Each row's position in the list of different texts."""
        codes: defaultdict[bytes, int] = defaultdict(count().__next__)
        recent = _Recent(codes) if len(self.packed) > _PIECE_BYTES else None
        parts = [
            _coded(piece.split(b"\0"), codes) if recent is None else recent.coded(piece)
            for piece in self._pieces()
        ]
        return np.concatenate(parts), [text.decode("utf-8") for text in codes]

    def only(self, kept: NDArray[np.bool_]) -> "Cells":
        whole = np.frombuffer(self.packed + b"\0", np.uint8)
        return Cells(whole[np.repeat(kept, np.diff(_bounds(self.packed)))][:-1].tobytes())

    def head(self, most: int) -> "Cells":
        """The first cells."""
        end = -1
        for _ in range(most):
            if (end := self.packed.find(0, end + 1)) < 0:
                return self
        return Cells(self.packed[:end])

    def __getitem__(self, member: int) -> str:
        start, end = self._kept_bounds[member : member + 2]
        return self.packed[start + 1 : end].decode("utf-8")

    @cached_property
    def _kept_bounds(self) -> NDArray[np.intp]:
        return _bounds(self.packed)

    def _pieces(self) -> Iterator[bytes]:
        start = 0
        while (end := self.packed.find(0, start + _PIECE_BYTES)) >= 0:
            yield self.packed[start:end]
            start = end + 1
        yield self.packed[start:]


class _Recent:
    """Finds the codes of texts that were seen lately, several times as quickly as the dictionary does.

    A cell of up to 16 bytes is two integers, which numpy can compare with those in a slot of a table.
    """

    def __init__(self, codes: Mapping[bytes, int]) -> None:
        self._codes, self._held = codes, np.zeros(1 << _SLOT_BITS, np.int32)
        self._low, self._high = np.full((2, len(self._held)), ~np.uint64(0))  # which no text gives

    def coded(self, piece: bytes) -> Codes:
        starts = _bounds(piece) + 1
        if (lengths := np.diff(starts) - 1).max() >= len(_OWN_BYTES):
            return _coded(piece.split(b"\0"), self._codes)
        sixteens = np.ndarray((len(piece) + 1,), "S16", piece + bytes(16), strides=(1,))[starts[:-1]]
        pairs = sixteens.view("<u8").reshape(-1, 2)
        pairs &= _OWN_BYTES.take(lengths, axis=0)
        low, high = pairs.T
        slots = (((low * _MIXER) ^ (low >> 29) ^ high) * _MIXER >> 64 - _SLOT_BITS).view(np.int64)
        found: Codes = self._held.take(slots)
        new = np.flatnonzero((self._low.take(slots) != low) | (self._high.take(slots) != high))
        found[new] = _coded(sixteens[new].tolist(), self._codes)
        taken = slots[new]  # where two share a slot, the later has it
        self._held[taken], self._low[taken], self._high[taken] = found[new], low[new], high[new]
        return found


def _coded(texts: list[bytes], codes: Mapping[bytes, int]) -> Codes:
    return np.fromiter(map(codes.__getitem__, texts), np.int32, len(texts))


def _bounds(packed: bytes) -> NDArray[np.intp]:
    ends = np.flatnonzero(np.frombuffer(packed, np.uint8) == 0)
    return np.concatenate([[-1], ends, [len(packed)]])
