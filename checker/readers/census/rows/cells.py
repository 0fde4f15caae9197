"""Packs one column's cells into a single string.

A million separate strings take six times the memory, and work on the whole string runs at C's speed.
"""

from collections import defaultdict
from collections.abc import Iterator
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
_SLOT_BITS = 20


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
        if len(self.packed) > _PIECE_BYTES:
            starts = self._bounds()
            starts += 1
            lengths = np.diff(starts)
            lengths -= 1
            if lengths.max() < len(_OWN_BYTES):
                return self._distinct_short(starts[:-1], lengths)
        codes: defaultdict[bytes, int] = defaultdict(count().__next__)
        parts = [np.fromiter(map(codes.__getitem__, piece), np.int32, len(piece)) for piece in self._pieces()]
        return np.concatenate(parts), [text.decode("utf-8") for text in codes]

    def _distinct_short(self, starts: NDArray[np.intp], lengths: NDArray[np.intp]) -> tuple[Codes, list[str]]:
        """Three times as quick: a cell of up to 16 bytes is two integers, which numpy can compare."""
        sixteens = np.ndarray((len(self.packed) + 1,), "V16", self.packed + bytes(16), strides=(1,))
        pairs = sixteens[starts].view("<u8").reshape(-1, 2)
        pairs &= _OWN_BYTES.take(lengths, axis=0)
        twins = _twins(*pairs.T)
        chosen = np.flatnonzero(twins == np.arange(len(twins)))
        codes = np.zeros(len(twins), dtype=np.int32)
        codes[chosen] = np.arange(len(chosen))
        spans = zip(starts[chosen].tolist(), lengths[chosen].tolist(), strict=True)
        return codes[twins], [self.packed[at : at + length].decode("utf-8") for at, length in spans]

    def only(self, kept: NDArray[np.bool_]) -> "Cells":
        whole = np.frombuffer(self.packed + b"\0", np.uint8)
        return Cells(whole[np.repeat(kept, np.diff(self._bounds()))][:-1].tobytes())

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
        return self._bounds()

    def _bounds(self) -> NDArray[np.intp]:
        ends = np.flatnonzero(np.frombuffer(self.packed, np.uint8) == 0)
        return np.concatenate([[-1], ends, [len(self.packed)]])

    def _pieces(self) -> Iterator[list[bytes]]:
        start = 0
        while (end := self.packed.find(0, start + _PIECE_BYTES)) >= 0:
            yield self.packed[start:end].split(b"\0")
            start = end + 1
        yield self.packed[start:].split(b"\0")


def _twins(low: NDArray[np.uint64], high: NDArray[np.uint64]) -> NDArray[np.int32]:
    """For each pair, the position of the one pair that stands for all those equal to it."""
    slots = (((low * _MIXER) ^ (low >> 29) ^ high) * _MIXER >> 64 - _SLOT_BITS).view(np.int64)
    owners = np.empty(1 << _SLOT_BITS, dtype=np.int32)
    owners[slots] = np.arange(len(slots))
    twins = owners[slots]
    # The few that share a slot with a different pair are matched one by one.
    rest = np.flatnonzero((low[twins] != low) | (high[twins] != high))
    seen: dict[tuple[int, int], int] = {}
    pairs = zip(low[rest].tolist(), high[rest].tolist(), strict=True)
    twins[rest] = list(map(seen.setdefault, pairs, rest.tolist()))
    return twins
