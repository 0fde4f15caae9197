"""Cutting a census into pieces that keep memory small, stay near the processor and use two cores."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import TypeVar

import numpy as np

from valuation.lookup import Ints

Result = TypeVar("Result")

CHUNK_ROWS = 131_072
BLOCK_CELLS = 131_072
RUN_ROWS = 32_768
THREADS = 2


def cut(rows: int, length: int) -> list[slice]:
    return [slice(start, min(start + length, rows)) for start in range(0, rows, length)]


def in_chunks(rows: int, work: Callable[[slice], Result]) -> Iterator[tuple[slice, Result]]:
    """Each run of rows with the result of `work` on it, in order."""

    def run(chunk: slice) -> tuple[slice, Result]:
        with np.errstate():  # puts the buffer size back afterwards
            np.setbufsize(256)  # when it broadcasts, numpy copies rows that are short beside its buffer
            return chunk, work(chunk)

    keep_working_memory()
    chunks = cut(rows, CHUNK_ROWS)
    if min(len(chunks), THREADS) < 2:
        yield from map(run, chunks)
        return
    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(THREADS) as pool:
        yield from pool.map(run, chunks)


def runs(lives: int) -> list[slice]:
    """Runs of lives, for work that has one figure to a life."""
    return cut(lives, RUN_ROWS)


def blocks(last_step: Ints) -> Iterator[slice]:
    """Runs of lives, who are in rising order of steps, that each make a small matrix of steps by lives."""
    stop = len(last_step)
    while stop:
        start = max(stop - BLOCK_CELLS // (int(last_step[stop - 1]) + 1) - 1, 0)
        yield slice(start, stop)
        stop = start


@cache
def keep_working_memory() -> None:
    """Once it has freed a large block, glibc stops handing small ones back to the system after each use.

    Fetching them again can take as long as the arithmetic. This block is never touched, so it costs nothing.
    """
    np.empty(30_000_000, dtype=np.uint8)
