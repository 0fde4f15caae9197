"""The summary of many submissions for a terminal."""

from dataclasses import replace

from checker.output import wording
from checker.output.formats.terminal import coloured, printable, table_lines, wrapped
from checker.output.points import points
from checker.output.tables import ReportTable, peer_tables, summary_tables
from checker.results.summary import RATES, Entry, Summary

_MOST_SHOWN = 10


def summary_blocks(summary: Summary, verbose: bool) -> list[list[str]]:
    most = None if verbose else _MOST_SHOWN
    rules = summary_tables.rules_table(summary, most)
    untitled = replace(rules, headings=rules.headings[:-1], rows=[row[:-1] for row in rules.rows])
    notes = [*summary_tables.passed_over_lines(summary, most), *summary_tables.notice_lines(summary)]
    waivers = [
        f"{file}, {rule}: {waiver}" for file, rule, waiver in summary_tables.waivers_table(summary).rows
    ]
    entries = summary_tables.by_urgency(summary)
    lists_findings = verbose or len(entries) == 1
    if any(each.findings for each in entries):
        more = "" if lists_findings else " Add --verbose to list every submission's findings."
        notes.append(f"To see the working behind a finding, check that submission's file alone.{more}")
    return [
        _verdicts(entries),
        *(_findings(entry) for entry in entries if lists_findings and entry.findings),
        *(
            table_lines(table, None)
            for table in (
                summary_tables.areas_table(summary),
                untitled,
                summary_tables.rates_table(summary),
                peer_tables.places_table(summary, most),
            )
            if table.rows
        ),
        [line for waiver in waivers for line in wrapped(waiver, rest="  ")],
        [line for note in notes for line in wrapped(note, "Note: ")],
        *(_problems(entry, most) for entry in entries if entry.problems),
        # Last, where it is still on the screen after hundreds of lines.
        [
            summary_tables.headline(summary),
            *(line for sentence in summary_tables.coverage_lines(summary) for line in wrapped(sentence)),
        ],
    ]


def _verdicts(entries: list[Entry]) -> list[str]:
    labels = [summary_tables.verdict_label(each) for each in entries]
    rows = [
        [
            label,
            each.file,
            *(summary_tables.rate_cell(each, name) for name in RATES),
            wording.tally(each.findings),
        ]
        for label, each in zip(labels, entries, strict=True)
    ]
    lines = table_lines(
        ReportTable("Submissions", ["Verdict", "File", "Discount", "Salary", "Findings"], rows), None
    )
    heading, body = lines[: -len(rows)], lines[-len(rows) :]
    return heading + [
        line.replace(label, coloured(label, each.verdict or "fail"), 1)
        for line, label, each in zip(body, labels, entries, strict=True)
    ]


def _findings(entry: Entry) -> list[str]:
    said = [wording.areas_line(entry.areas)]
    for point in points(entry.findings):
        source = "" if point.is_folded else f", {point.first.rule}"
        rest = "" if point.is_folded else wording.beyond_headline(point.first)
        effect = wording.effect_sentence(point.first, entry.currency) or ""
        lead = f"{wording.status_label(point.first)}{source}: {point.headline}."
        said.append(" ".join(filter(None, [lead, rest, effect])))
    return [printable(entry.file), *(line for each in said for line in wrapped(each, "  ", "    "))]


def _problems(entry: Entry, most: int | None) -> list[str]:
    said = [str(each) for each in entry.problems[:most]]
    if more := len(entry.problems) - len(said):
        said.append(f"(and {more:,} more, shown with --verbose)")
    heading = f"{coloured(wording.UNUSABLE.upper(), 'fail')}  {printable(entry.file)}"
    return [heading, *(line for each in said for line in wrapped(each, "  ", "    "))]
