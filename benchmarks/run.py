"""Measures every speed target side by side, in one run. It needs Linux or macOS.

python3 run.py benchmark [PART ...], where a part is core, bases, large, small, reviews, growth or guarantee.
"""

import compileall
import os
import platform
import sys
import tempfile
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

import numpy as np
import yaml

import checker
import valuation
from benchmarks import bases, core, guarantee
from benchmarks.checks import Cost, check_command, confirm, confirm_raised, confirm_valued, costs, lay_out
from benchmarks.enlarged import enlarge, members_of

Row = tuple[str, str, str, str, str]
HEADINGS = ("Work", "actulint", "Against", "Ratio", "Target")
_READ = "import sys, pandas; pandas.read_csv(sys.argv[1], parse_dates=['date_of_birth', 'date_of_joining'])"
_IMPORT = "import numpy, pandas, pydantic, yaml, click"
_PROJECT = Path(__file__).resolve().parents[1]
_FEWER_MEMBERS = 10_000
_UNDERSTATED = Decimal("0.9")
_REVIEWS = {
    "A full review of a gratuity, with last year's census": "examples/gratuity-2026",
    "Philippine retirement pay": "examples/pas19-retirement",
    "A bank pension": "examples/bank-pension",
    "Medical cover": "examples/medical",
    "Leave": "examples/leave",
    "A contribution plan with a minimum": "checker/plan_starters/contribution",
    "A provident fund's guarantee": "examples/provident-cash-flow",
}


def _both(cost: Cost) -> str:
    return f"{cost.seconds:.2f} s, {cost.mebibytes:.0f} MiB"


def _longer(ours: Cost, other: Cost) -> str:
    processor = ours.processor_seconds / other.processor_seconds
    return f"{ours.seconds / other.seconds:.2f} times as long ({processor:.2f} in processor time)"


def _row(work: str, ours: Cost, name: str, other: Cost, target: str) -> Row:
    return work, _both(ours), f"{name}: {_both(other)}", _longer(ours, other), target


def _beside_peers(work: str, found: core.Comparison, target: str) -> Row:
    peers = ", ".join(f"{name}: {timing.cpu_seconds:.3f} s" for name, timing in found.peers.items())
    return work, f"{found.ours.cpu_seconds:.3f} s", peers, f"{found.speed_up:.2f} times as fast", target


def core_rows() -> Iterator[Row]:
    for each in core.compare():
        yield _beside_peers(f"Obligation of {each.members:,} members, {each.workload}", each, "2.5")


def bases_rows() -> Iterator[Row]:
    for each in bases.compare():
        yield _beside_peers(f"500 bases for {each.members:,} members, {each.workload}", each, "5")


def large_rows(folder: Path) -> Iterator[Row]:
    million, tenth = lay_out(folder / "million", 1_000_000), lay_out(folder / "tenth", 100_000)
    confirm(million)
    confirm(tenth)
    pandas = [sys.executable, "-c", _READ, str(million.with_name("members.csv"))]
    commands = {form: check_command(million, form) for form in ("text", "json")}
    queried = lay_out(folder / "queried", 1_000_000, oldest=57)
    confirm_raised(queried)
    cost = costs(commands | {"pandas": pandas, "queried": check_command(queried, "text")}, 5)
    yield _row(
        "1,000,000 rows with a query", cost["queried"], "pandas reading them", cost["pandas"], "2.5 at most"
    )
    for form, work in (
        ("text", "Check of 1,000,000 rows, with the floor"),
        ("json", "The same as JSON, with the headroom"),
    ):
        yield _row(work, cost[form], "pandas reading them", cost["pandas"], "2 at most, in 512 MiB")
    workbook = [*check_command(tenth, "xlsx"), "--output", str(folder / "report.xlsx")]
    cost = costs({"workbook": workbook, "plain": check_command(tenth, "text")}, 3)
    yield _row(
        "Workbook for 100,000 members", cost["workbook"], "the plain check", cost["plain"], "4 at most"
    )


def small_rows(folder: Path) -> Iterator[Row]:
    one, *_ = (lay_out(folder / f"season/{seed}", 60, seed=seed) for seed in range(500))
    confirm(one)
    cost = costs({"one": check_command(one), "imports": [sys.executable, "-c", _IMPORT]}, 7)
    cost |= costs({"season": check_command(folder / "season")}, 1)
    yield _row("Check of 60 members", cost["one"], f"`{_IMPORT}`", cost["imports"], "1.5 at most")
    yield _row("500 such submissions", cost["season"], "one", cost["one"], "20 at most")


def review_rows(folder: Path) -> Iterator[Row]:
    """Whole reviews of reports whose figures are all a tenth too low."""
    plain = check_command(lay_out(folder / "plain", 60), "text")
    for work, place in _REVIEWS.items():
        example = _PROJECT / place
        copies = max(round(300 / (size := members_of(example))), 1)
        confirm_raised(path := enlarge(example, folder / "mistaken" / example.name, copies, _UNDERSTATED))
        cost = costs({"review": check_command(path, "text"), "plain": plain}, 5)
        yield _row(
            f"{work}, {copies * size} members", cost["review"], "60 members", cost["plain"], "2.5 at most"
        )
    work, place = next(iter(_REVIEWS.items()))
    copies = round(1_000_000 / members_of(_PROJECT / place))
    review = check_command(enlarge(_PROJECT / place, folder / "largest", copies, _UNDERSTATED), "text")
    plain = check_command(_without_last_year(folder / "largest"), "text")
    cost = costs({"review": review, "plain": plain}, 4)
    yield _row(
        f"{work}, 1,000,000 members", cost["review"], "a plain check", cost["plain"], "3 at most, in 768 MiB"
    )


def _without_last_year(folder: Path) -> Path:
    """The same census with no note, no earlier census and no figure to match."""
    submission = yaml.safe_load((folder / "valuation.yaml").read_text(encoding="utf-8"))
    for key in ("previous_census", "previous_assumptions", "disclosures", "results"):
        submission.pop(key, None)
    (folder / "plain.yaml").write_text(yaml.safe_dump(submission), encoding="utf-8")
    return folder / "plain.yaml"


def growth_rows(folder: Path) -> Iterator[Row]:
    for work, place in _REVIEWS.items():
        example = _PROJECT / place
        size = members_of(example)
        copies = round(_FEWER_MEMBERS / size)
        paths = {
            name: enlarge(example, folder / example.name / name, n)
            for name, n in (("few", copies), ("many", 10 * copies))
        }
        confirm_valued(paths["few"])
        cost = costs({name: check_command(path) for name, path in paths.items()}, 1)
        few, many = cost["few"], cost["many"]
        yield (
            f"{work}, {10 * copies * size:,} members",
            _both(many),
            f"a tenth of them: {_both(few)}",
            f"{_longer(many, few)}, {many.mebibytes / few.mebibytes:.2f} times the memory",
            "11 at most, for each",
        )


def guarantee_rows() -> Iterator[Row]:
    timing = guarantee.time_simulation()
    work = f"Guarantee on {timing.paths:,} paths over {timing.years} years"
    yield work, f"{timing.seconds:.2f} s", "", "", "About a second"


def main() -> None:
    for package in (checker, valuation):  # as an installed copy is, and as the yardsticks' libraries are
        compileall.compile_dir(package.__path__[0], quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        parts = {
            "core": core_rows(),
            "bases": bases_rows(),
            "large": large_rows(Path(folder)),
            "small": small_rows(Path(folder)),
            "reviews": review_rows(Path(folder)),
            "growth": growth_rows(Path(folder)),
            "guarantee": guarantee_rows(),
        }
        if unknown := set(sys.argv[1:]) - set(parts):
            sys.exit(f"There is no part named {min(unknown)}. Choose from {', '.join(parts)}.")
        versions = f"Python {platform.python_version()}, numpy {np.__version__}"
        print(f"{os.cpu_count()} cores, {platform.machine()}, {versions}\n")
        print(f"| {' | '.join(HEADINGS)} |\n{'|---' * len(HEADINGS)}|")
        for part in sys.argv[1:] or parts:
            for row in parts[part]:
                print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
