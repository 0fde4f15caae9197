"""Tells when two runs would give the valuation core the very same inputs, however each came about."""

import hashlib
from collections.abc import Hashable, Mapping
from weakref import finalize

import numpy as np

from valuation import Basis, Members, Plan

_digests: dict[int, bytes] = {}  # by id, for as long as the members are in use


def identity(members: Members, plan: Plan, basis: Basis) -> Hashable:
    """Equal only for equal inputs. It does not hold the members, who may be many."""
    if id(members) not in _digests:
        _digests[id(members)] = _digest(members)
        finalize(members, _digests.pop, id(members))
    return _digests[id(members)], _fields(plan), _fields(basis)


def _digest(members: Members) -> bytes:
    found = hashlib.sha256()
    for name, column in vars(members).items():
        if column is not None:
            found.update(f"{name} {column.dtype.char} {len(column)}".encode())
            found.update(np.ascontiguousarray(column).data)
    return found.digest()


def _fields(record: Plan | Basis) -> Hashable:
    return tuple(tuple(each.items()) if isinstance(each, Mapping) else each for each in vars(record).values())
