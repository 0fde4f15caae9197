"""The tables of a valuation by projected unit credit."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict
from decimal import Decimal

from checker.output.tables import Cell, ReportTable, amount, number
from checker.results.rerun import GroupResult
from checker.results.valued import Equivalence
from checker.submission.convention_labels import conventions_in_words
from valuation import Conventions, WorkingRow

_YEARS_SHOWN_SINGLY = 10
_YEARS_A_BAND = 10


def conventions_line(conventions: Conventions) -> str:
    return f"The conventions are {conventions_in_words(asdict(conventions))}."


def totals_table(groups: Sequence[GroupResult]) -> ReportTable:
    rows = [
        [
            each.name,
            Decimal(round(each.members)),
            amount(each.obligation),
            amount(each.service_cost),
            number(each.duration),
        ]
        for each in groups
    ]
    return ReportTable("Results", ["Group", "Members", "Obligation", "Service cost", "Duration"], rows)


def cash_flow_table(flows: Sequence[float]) -> ReportTable:
    rows = [[str(year), amount(flow)] for year, flow in enumerate(flows[:_YEARS_SHOWN_SINGLY], 1)]
    for start in range(_YEARS_SHOWN_SINGLY, len(flows), _YEARS_A_BAND):
        band = flows[start : start + _YEARS_A_BAND]
        rows.append(
            [f"{start + 1} to {start + len(band)}" if band[1:] else str(start + 1), amount(sum(band))]
        )
    return ReportTable("Expected payments for service to date, undiscounted", ["Year", "Amount"], rows)


def leave_table(uses: Mapping[str, float]) -> ReportTable:
    rows = [[use.replace("_", " ").capitalize(), amount(figure)] for use, figure in uses.items()]
    return ReportTable("The obligation by use of leave", ["Use", "Obligation"], rows)


def equivalence_tables(check: Equivalence) -> list[ReportTable]:
    places = 0 if max(check.opening, check.future_benefits) >= 10_000 else 2
    movement = {
        "Opening obligation": check.opening,
        "Service cost": check.service_cost,
        "Interest": check.interest,
        "Benefits paid": -check.benefits_paid,
        "Actuarial loss (gain)": check.loss,
        "Closing obligation, valued afresh": check.closing,
    }
    balance = {
        "Value of future benefits": check.future_benefits,
        "Less value of future service costs": -check.future_service_costs,
        "Difference": check.future_benefits - check.future_service_costs,
        "Obligation": check.opening,
    }
    return [
        ReportTable(
            title,
            ["", ""],
            [[line, amount(round(figure, places))] for line, figure in lines.items()],
            check.caveat,
        )
        for title, lines in (
            ("The coming year, exactly as assumed", movement),
            ("The equivalence principle", balance),
        )
    ]


def working_table(member: str, rows: Sequence[WorkingRow]) -> ReportTable:
    columns: dict[str, Callable[[WorkingRow], Cell]] = {
        "Year": lambda row: Decimal(row.year),
        "Cause": lambda row: row.cause,
        "Time": lambda row: number(row.time, 3),
        "Age": lambda row: number(row.age),
        "Service": lambda row: number(row.service),
        "Salary": lambda row: number(row.salary),
        "Probability": lambda row: number(row.probability, 6),
        "Vested": lambda row: number(row.vested_share),
        "Benefit": lambda row: number(row.benefit),
        "Attributed": lambda row: number(row.attributed),
        **(
            {"Annuity": lambda row: number(row.pension_factor, 4)}
            if any(r.pension_factor != 1 for r in rows)
            else {}
        ),
        **({"Count": lambda row: number(row.count)} if any(r.count != 1 for r in rows) else {}),
        "Discount": lambda row: number(row.discount_factor, 6),
        "Value": lambda row: number(row.present_value),
    }
    cells = [[column(row) for column in columns.values()] for row in rows]
    total = [None, "Total", *[None] * (len(columns) - 3), number(sum(row.present_value for row in rows))]
    factors = [
        name
        for name in ("Count", "Probability", "Vested", "Attributed", "Annuity", "Discount")
        if name in columns
    ]
    note = (
        f"Value = {' x '.join(factors)}. The service cost is {number(sum(row.service_cost for row in rows))}."
    )
    return ReportTable(f"Member {member}", list(columns), [*cells, total], note)
