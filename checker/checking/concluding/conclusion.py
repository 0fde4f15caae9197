"""Draws the conclusion: from the reported figure, through the matters, to what the evidence supports."""

import math
from collections.abc import Sequence
from dataclasses import replace

from checker.checking.concluding.limits import Yardstick
from checker.checking.concluding.matters import in_order_of_weight
from checker.common.quantities import format_list, format_sum, lowered
from checker.results.bridge import Bridge, Step
from checker.results.conclusion import Conclusion, Matter

_MOST_NAMED = 2  # causes of each kind, in the sentence


def conclusion_of(
    matters: Sequence[Matter], yardstick: Yardstick, what: str, currency: str | None, aside: float = 0
) -> Conclusion:
    """`matters` are in the order in which they were priced. `what` names the figure, as "the obligation".

    `aside` is the largest error that the reviewer has set aside.
    """
    reported, rerun = yardstick.reported, yardstick.rerun
    errors, judgements = (
        [m for m in matters if m.effect and m.kind == kind] for kind in ("error", "judgement")
    )
    found = Conclusion("", yardstick.materiality, reported)
    if yardstick.is_in_doubt and reported and rerun and abs(rerun / reported - 1) > yardstick.tolerance:
        said = [
            f"{what[0].upper()}{what[1:]} is reported as {format_sum(reported, currency)}.",
            f"Our re-run gives {format_sum(rerun, currency)}, but we may have misread the report's terms.",
            _on_the_rest(matters, found) if matters else "",
        ]
        return replace(found, sentence=" ".join(filter(None, said)))
    if rerun is not None:
        start = Step("Re-run", rerun) if reported is None else Step("Reported", reported)
        bridge = _bridge(start, [*errors, *judgements], matters)
        doubts = (float(yardstick.limits.judgement_doubt) * (each.effect or 0) for each in judgements)
        either_way = math.hypot(yardstick.tolerance * bridge.end, *doubts)
        found = replace(
            found,
            corrected=_bridge(start, errors, matters).end,
            supported=bridge.end,
            low=max(bridge.end - either_way, 0.0),
            high=bridge.end + either_way,
            bridge=bridge,
        )
    said = [*_on_the_figure(found, errors, judgements, what, currency, aside), _on_the_rest(matters, found)]
    return replace(found, sentence=" ".join(filter(None, said)))


def _bridge(start: Step, matters: Sequence[Matter], every: Sequence[Matter]) -> Bridge:
    """Each step has the number that its matter has in the report."""
    steps, total, listed = [], start.obligation, in_order_of_weight(every)
    for each in matters:
        total += each.effect or 0
        steps.append(Step(f"Matter\N{NO-BREAK SPACE}{listed.index(each) + 1}", total, each.headline))
    is_judged = any(each.kind == "judgement" for each in matters)
    return Bridge(start, tuple(steps), "On a basis that the evidence supports" if is_judged else "Corrected")


def _on_the_figure(
    found: Conclusion,
    errors: Sequence[Matter],
    judgements: Sequence[Matter],
    what: str,
    currency: str | None,
    aside: float,
) -> list[str]:
    def money(figure: float | None) -> str:
        return format_sum(figure or 0, currency)

    if found.reported is None:
        said = [f"No figure is reported for {what}."]
        if found.corrected is None:
            return [*said, "It was not re-run."]
        said.append(f"On the report's own assumptions it is {money(found.corrected)}.")
    else:
        said = [f"{what[0].upper()}{what[1:]} is reported as {money(found.reported)}."]
        if found.corrected is None:
            return [*said, "It was not re-run, so we cannot say what it should be."]
        verb = "is" if all(each.status == "fail" for each in errors) else "may be"
        after = f"after setting aside a difference of {money(aside)}"
        if errors:
            because = f"{money(found.corrected)}, because {_causes(errors)}"
            said.append(f"On the report's own assumptions it {verb} {because}.")
            said += [f"That is {after}."] if aside else []
        else:
            said.append(f"No error remains in it, {after}." if aside else "Our re-run finds no error in it.")
    if not all(each.is_trivial for each in judgements):
        said.append(
            f"The evidence supports {money(found.supported)}, or from {money(found.low)} to "
            f"{money(found.high)}, because {_causes(judgements)}."
        )
    return said


def _causes(matters: Sequence[Matter]) -> str:
    largest = sorted(matters, key=lambda each: -abs(each.effect or 0))
    named = "; and ".join(lowered(each.headline) for each in largest[:_MOST_NAMED])
    return named + ("; and for the smaller reasons below" if largest[_MOST_NAMED:] else "")


def _on_the_rest(matters: Sequence[Matter], found: Conclusion) -> str:
    """Counts the matters that the sentence has not yet spoken of."""
    rest = [each for each in matters if not (each.effect and found.bridge and each.kind != "disclosure")]
    nouns = {
        "error": ("possible error", "possible errors"),
        "judgement": ("question of judgement", "questions of judgement"),
        "disclosure": ("gap in the disclosures", "gaps in the disclosures"),
    }
    counts = {kind: sum(each.kind == kind for each in rest) for kind in nouns}
    listed = [f"{count} {nouns[kind][count > 1]}" for kind, count in counts.items() if count]
    if not listed:
        lead = "So far, we" if found.corrected is None else "We"
        return "" if matters else f"{lead} have nothing to raise with the actuary."
    return f"We {'also ' if len(rest) < len(matters) else ''}raise {format_list(listed)}."
