"""Writes the pages and schemas that are made from the code. Run it with: python -m docs.generate"""

import inspect
import json
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any, get_args, get_origin

from pydantic import BaseModel

from checker.checking.rulebook import Rulebook
from checker.cli.schemas import MODELS, schema_of
from checker.common.quantities import Amount, Rate
from checker.documents.shapes import Shape, alternatives, choices, item_shape
from checker.engine import Pack, Word
from checker.engine.pack_format import PackFile, Parameter, RuleFile
from checker.facts import VOCABULARY
from checker.output.reports.rule_pages import parameter_value
from checker.rerun.matching.mistakes import MistakeFile
from checker.submission.model import Submission

DOCS = Path(__file__).resolve().parent
_GENERATED = "<!-- Made by `python -m docs.generate`. Edit the source, not this page. -->\n"
_KINDS = {
    Rate: "rate",
    Amount: "amount",
    Decimal: "number",
    date: "date",
    bool: "yes or no",
    str: "text",
    int: "number",
    Any: "any value",
}


def _table(headings: list[str], rows: list[list[str]]) -> str:
    cells = [[" ".join(cell.split()).replace("|", "\\|") for cell in row] for row in rows]
    return "".join(f"| {' | '.join(row)} |\n" for row in (headings, ["---"] * len(headings), *cells))


def _holder(shape: Shape) -> str:
    if get_origin(shape) is list:
        return "a list"
    names = choices(get_args(shape)[0]) or ()
    listed = ", ".join(f"`{name}`" for name in names)
    return f"by name ({listed})" if names else "by name"


def _kind(shape: Shape, met: dict[type[BaseModel], None]) -> str:
    kinds = []
    for each in alternatives(shape):
        if words := choices(each):
            kinds += [f"`{word}`" for word in words]
        elif get_origin(each) in (list, dict):
            kinds.append(f"{_holder(each)}: {_kind(item_shape(each), met)}")
        elif isinstance(each, type) and issubclass(each, BaseModel):
            met[each] = None
            kinds.append(f"[{each.__name__}](#{each.__name__.lower()})")
        else:
            kinds.append(_KINDS[each])
    return ", ".join(dict.fromkeys(kinds))


def _fields() -> Iterator[str]:
    yield "# The submission's fields\n"
    yield "Format 1. [Writing a submission](writing-a-submission.md) explains how values are typed.\n"
    yield from _keys_of(Submission)


def _rule_keys() -> Iterator[str]:
    yield "# The keys of rules, packs and mistakes\n"
    yield (
        "[Writing rules](writing-rules.md) explains how to use them. A rule is a [RuleFile](#rulefile), "
        "`pack.yaml` is a [PackFile](#packfile), and [a mistake](explaining-a-gap.md#adding-your-own) is a "
        "[MistakeFile](#mistakefile). The text of a condition or a value is an "
        "[expression](writing-rules.md#expressions).\n"
    )
    yield from _keys_of(RuleFile, PackFile, MistakeFile)


def _keys_of(*files: type[BaseModel]) -> Iterator[str]:
    """A table for each of these, and for each section within them."""
    met: dict[type[BaseModel], None] = dict.fromkeys(files)
    done = 0
    while done < len(met):
        model = list(met)[done]
        done += 1
        rows = [
            [
                f"`{field.alias or name}`" + (" (required)" if field.is_required() else ""),
                _kind(field.annotation, met),
                field.description or "",
            ]
            for name, field in model.model_fields.items()
        ]
        yield f"## {model.__name__}\n\n{inspect.getdoc(model)}\n\n{_table(['Key', 'Takes', 'Meaning'], rows)}"


def _pack(pack: Pack, is_core: bool) -> Iterator[str]:
    file = pack.file
    yield f"## {pack.name}\n\n{file.title}. {file.issuer}. {file.status}\n"
    yield _table(
        ["Rule", "Paragraph", "Severity", "Passes when"],
        [[f"`{r.id}`", r.file.cite, r.file.severity, r.file.title] for r in pack.rules],
    )
    own = {name for shared in pack.shared for name in shared.names}
    parameters = [(name, each.item) for name, each in pack.named.items() if name in own]
    rows = [
        [f"`{name}`", parameter_value(item), item.cite or "", item.about or ""]
        for name, item in parameters
        if isinstance(item, Parameter)
    ]
    if rows:
        yield _table(["Parameter", "Value", "Source", "Note"], rows)
    if not is_core:
        yield _table(["Paragraph with no rule", "Why"], [[each.cite, each.reason] for each in pack.uncovered])


def _rules() -> Iterator[str]:
    yield "# The rules\n"
    yield (
        "`actulint explain RULE` gives a rule's logic, its limits and our reading. "
        "Its severity decides how it counts in [the verdict](conclusion.md#statuses-and-verdicts).\n"
    )
    rulebook = Rulebook()
    for name in rulebook.loader.runnable():
        yield from _pack(rulebook.pack(name), name == "core")


def _usage(word: Word) -> str:
    stars = {inspect.Parameter.VAR_POSITIONAL: "..."}
    names = (stars.get(each.kind, name) for name, each in word.signature.parameters.items())
    return f"`{word.name}`" if word.is_fact else f"`{word.name}({', '.join(names)})`"


def _functions() -> Iterator[str]:
    yield "# Facts and functions for rules\n"
    yield "A fact is written without brackets. [Writing rules](writing-rules.md) explains how to use them.\n"
    by_module: dict[object, list[Word]] = {}
    for word in VOCABULARY.public_words:
        by_module.setdefault(inspect.getmodule(word.call), []).append(word)
    for module, words in by_module.items():
        title = (module.__doc__ or "").splitlines()[0].rstrip(".")
        rows = [[_usage(word), inspect.getdoc(word.call) or ""] for word in words]
        yield f"## {title}\n\n{_table(['Name', 'Gives'], rows)}"


def generated() -> dict[Path, str]:
    pages = {
        "submission.md": _fields(),
        "rules.md": _rules(),
        "rule-keys.md": _rule_keys(),
        "functions.md": _functions(),
    }
    texts = {DOCS / name: "\n".join([_GENERATED, *blocks]) for name, blocks in pages.items()}
    return texts | {
        DOCS / f"schemas/{name}.json": json.dumps(schema_of(name), indent=1) + "\n" for name in MODELS
    }


if __name__ == "__main__":
    for path, text in generated().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="\n")
