"""Tells when two runs would give the valuation core the very same inputs, however each came about."""

import hashlib
from collections.abc import Hashable, Mapping
from typing import Any
from weakref import finalize

import numpy as np
from numpy.typing import NDArray

from valuation import Basis, Members, Plan

_digests: dict[int, bytes] = {}  # by id, for as long as the column is in use


def identity(members: Members, plan: Plan, basis: Basis) -> Hashable:
    """Equal only for equal inputs. It does not hold the members, who may be many."""
    columns = tuple(None if each is None else _digest(each) for each in vars(members).values())
    return columns, _fields(plan), _fields(basis)


def _digest(column: NDArray[Any]) -> bytes:
    if id(column) not in _digests:
        content = hashlib.sha256(np.ascontiguousarray(column).data)
        _digests[id(column)] = column.dtype.char.encode() + content.digest()
        finalize(column, _digests.pop, id(column))
    return _digests[id(column)]


def _fields(record: Plan | Basis) -> Hashable:
    return tuple(tuple(each.items()) if isinstance(each, Mapping) else each for each in vars(record).values())
