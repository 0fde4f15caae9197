"""Our frozen classes, against the standard library's."""

import pickle
from dataclasses import FrozenInstanceError, dataclass, field, replace

import pytest

from checker.common.records import frozen


@frozen
class Ours:
    rate: float
    notes: list = field(default_factory=list, hash=False)
    working: str = field(default="", compare=False, repr=False)


@dataclass(frozen=True)
class Theirs:
    rate: float
    notes: list = field(default_factory=list, hash=False)
    working: str = field(default="", compare=False, repr=False)


SAMPLES = [(0.07,), (0.08,), (0.07, ["a"]), (0.07, [], "1 + 1")]


@pytest.mark.parametrize("given", SAMPLES)
def test_it_compares_hashes_and_prints_as_a_frozen_dataclass(given):
    ours, theirs = Ours(*given), Theirs(*given)
    assert (hash(ours), repr(ours)) == (hash(theirs), repr(theirs).replace("Theirs", "Ours"))
    assert [ours == Ours(*each) for each in SAMPLES] == [theirs == Theirs(*each) for each in SAMPLES]
    assert ours != theirs
    assert pickle.loads(pickle.dumps(ours)) == replace(ours) == ours


def test_a_field_can_be_neither_changed_nor_deleted():
    ours = Ours(0.07)
    with pytest.raises(FrozenInstanceError):
        ours.working = "changed"
    with pytest.raises(FrozenInstanceError):
        del ours.rate
    assert (ours.rate, ours.working) == (0.07, "")
