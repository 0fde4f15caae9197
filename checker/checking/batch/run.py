"""From the paths that were typed to an outcome for every submission."""

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from checker.checking.batch import workers
from checker.checking.batch.outcomes import DrawPage, examine, other_kind, resembles_submission
from checker.checking.batch.search import OUR_OUTPUT, SUFFIXES, Found, Search, expanded, is_dir
from checker.checking.batch.summary import summarise
from checker.checking.pipeline import Checker
from checker.common import progress
from checker.common.errors import InputError, Problem
from checker.common.quantities import format_list
from checker.common.writing import identity, refuse_inputs
from checker.readers import submission_file
from checker.results.batch import Batch, FileOutcome
from checker.results.summary import PassedOver

NAMED = "named by a submission"


def check_many(
    paths: Sequence[Path],
    checker: Checker,
    *,
    exclude: Sequence[str] = (),
    jobs: int | None = None,
    output: Path | None = None,
    draw_page: DrawPage | None = None,
) -> Batch:
    """With one job the work stays in this process. `output` is where the summary is to go."""
    given, own = list(expanded(paths)), checker.own_files()
    search = Search(exclude)
    found = [each for path in given for each in search.at(path)]
    name_of = _Namer(given)
    inputs = [*own, *(each.path for each in found if each.why_not != OUR_OUTPUT)]
    if output:  # before the long part
        refuse_inputs(output, inputs)
    todo = [(each.path, name_of(each.path)) for each in found if not each.why_not and not each.problems]
    done = {each.path: each for each in _examined(todo, checker, jobs, draw_page)}
    inputs += [path for each in done.values() for path in each.named]
    inputs += [output] if output and any(_may_name(each, output) for each in done.values()) else []

    outcomes, passed_over = [], []
    for each in _with_other_kinds(found, done, own):
        if not each.why_not:
            outcomes.append(
                done.get(each.path) or FileOutcome(each.path, name_of(each.path), None, each.problems)
            )
        elif not output or identity(each.path) != identity(output):  # so that a second run repeats the first
            passed_over.append(PassedOver(name_of(each.path), each.why_not))
    if not outcomes:
        raise InputError(*map(_no_submission, paths))
    outcomes += [
        FileOutcome(each, name_of(each), None, (_no_submission(each),)) for each in _bare(paths, outcomes)
    ]
    return Batch(tuple(outcomes), summarise(outcomes, passed_over, checker), tuple(inputs))


class _Namer:
    """Names a file by its path from the folder that holds everything given."""

    def __init__(self, given: Sequence[Path]) -> None:
        folders = [path if len(given) == 1 and is_dir(path) else path / ".." for path in given]
        self._top: Path | None = None
        with suppress(ValueError):  # they are on different drives
            self._top = Path(os.path.commonpath(list(map(_absolute, folders))))

    def __call__(self, path: Path) -> str:
        return (_absolute(path).relative_to(self._top) if self._top else path).as_posix()


def _absolute(path: Path) -> Path:
    return Path(os.path.normpath(path.absolute()))


def _examined(
    todo: Sequence[workers.Job], checker: Checker, jobs: int | None, draw_page: DrawPage | None
) -> Iterator[FileOutcome]:
    if jobs == 1:
        outcomes: Iterable[FileOutcome] = (examine(checker, *job, draw_page) for job in todo)
    else:
        outcomes = workers.in_parallel(todo, checker, draw_page, jobs or workers.default_count(len(todo)))
    return progress.track(outcomes, "Checking submissions", len(todo))


def _with_other_kinds(
    found: Sequence[Found], done: dict[Path, FileOutcome], own: dict[Path, str]
) -> Iterator[Found]:
    """A named file is still tried, since one year's workbook can be the next year's previous census."""
    kinds = {identity(path): NAMED for each in done.values() for path in each.named}
    kinds |= {identity(path): kind for path, kind in own.items()}
    kinds.pop(None, None)  # a file that is missing is not thereby one of these
    for each in found:
        outcome = done.get(each.path)
        if outcome is None or resembles_submission(outcome):
            yield each
        else:
            yield replace(each, why_not=kinds.get(identity(each.path)) or other_kind(outcome))


def _may_name(outcome: FileOutcome, output: Path) -> bool:
    """Whether the output could be an input of a file that is too broken to say."""
    if outcome.report is not None or outcome.keys is not None:
        return False
    if output.suffix.lower() in (".csv", ".tsv"):
        return True
    with suppress(OSError):
        if outcome.path.is_file() and outcome.path.stat().st_size <= submission_file.MAX_TEXT_BYTES:
            return os.fsencode(output.name) in outcome.path.read_bytes().replace(b"\0", b"")
    return False


def _bare(paths: Sequence[Path], outcomes: Sequence[FileOutcome]) -> list[Path]:
    """The folders that were given and hold no submission."""
    folders = [path for path in dict.fromkeys(paths) if is_dir(path)]
    places = {each.path if is_dir(each.path) else each.path.parent for each in outcomes}
    holding = {
        identity(folder) for place in places for folder in (_absolute(place), *_absolute(place).parents)
    }
    return [folder for folder in folders if identity(folder) not in holding]


def _no_submission(path: Path) -> Problem:
    ends = format_list(list(SUFFIXES), "or")
    remedy = (
        f"A submission's name ends in {ends}. Check the path. "
        "To check a PDF or a Word file, name the file itself."
    )
    return Problem(str(path), "There is no submission here.", remedy)
