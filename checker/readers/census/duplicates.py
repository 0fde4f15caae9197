"""Members who are listed more than once."""

from operator import lt

import numpy as np

from checker.submission.census import Census


def repeated_ids(census: Census) -> list[tuple[int, int]]:
    """The position of each row that repeats an id, whatever its case, and the first's. Blanks never match."""
    ids = census.written_ids
    texts = ids.tolist()
    joined = "".join(texts)
    is_one_case = joined.isascii() and joined in (joined.upper(), joined.lower())
    if is_one_case and all(map(lt, texts, texts[1:])):  # most files are in order of id
        return []
    # Sorting hashes finds the few rows worth comparing, in half the time that a set of ids takes.
    hashes = np.fromiter(map(hash, texts if is_one_case else map(str.casefold, texts)), np.int64, len(ids))
    ordered = np.sort(hashes)
    suspects = np.flatnonzero(np.isin(hashes, ordered[1:][ordered[1:] == ordered[:-1]]))
    keys = {at: ids[at].casefold() for at in suspects.tolist()}
    first: dict[str, int] = {}
    return [(at, first[key]) for at, key in keys.items() if first.setdefault(key, at) != at and key]
