from random import Random

import numpy as np
import pytest

from checker.submission.ids import BLANK_HASH, Ids


def drawn(letters, seed):
    random = Random(seed)
    stems = ["".join(random.choices(letters, k=length)) for length in (0, 0, 7, 8, 15, 16, 40)]
    return [
        random.choice(stems) + "".join(random.choices(letters, k=random.randrange(3))) for _ in range(600)
    ]


def firsts(keys):
    seen = {}
    return [seen.setdefault(key, at) for at, key in enumerate(keys)]


@pytest.mark.parametrize("letters", ["0aAb1", "0sSßéÉ"])
@pytest.mark.parametrize("seed", range(3))
def test_ids_share_a_hash_only_where_they_are_the_same_whatever_their_case(letters, seed):
    texts = drawn(letters, seed)
    ids = Ids.of(texts)
    assert (list(ids), ids[5], ids.blank.tolist()) == (texts, texts[5], [not each for each in texts])
    assert firsts(ids.hashes.tolist()) == firsts(map(str.casefold, texts))
    assert ((ids.hashes == BLANK_HASH) == ids.blank).all()
    assert list(ids.without_leading_zeros()) == [each.lstrip("0") or each[:1] for each in texts]


def test_some_of_the_ids_keep_their_text_and_their_hashes():
    ids = Ids.of(["É1", "", "e2"])
    some, none = ids.take(np.array([2, 0])), ids.take(np.arange(0))
    assert (list(some), some.hashes.tolist()) == (["e2", "É1"], ids.hashes[[2, 0]].tolist())
    assert (list(none), len(none.hashes)) == ([], 0)
