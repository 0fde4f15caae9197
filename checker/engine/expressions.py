"""Compiles a rule's expressions and messages to closures. Only the node types handled here are allowed."""

import ast
import inspect
import re
import threading
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import nullcontext
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Protocol

from checker.common.errors import suggest
from checker.common.records import frozen
from checker.documents.scalars import Refused
from checker.documents.shapes import Shape, choices, field_shapes, item_shape
from checker.engine import operators
from checker.engine.scope import Scalar, Scope
from checker.engine.values import Misuse, Record, Unknown, Value, kind_of, unknown_among

MAX_CHARACTERS = 2_000
MAX_DEPTH = 40

Run = Callable[[Scope], Value]

_SYMBOLS: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"},
    **{ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="},
    **{ast.In: "in", ast.NotIn: "not in"},
}
_CONSTANTS: dict[str, Value] = {"true": True, "false": False, "none": None}
_SEE_GUIDE = "The guide to writing rules lists what an expression may hold."
_MAY_WARN = re.compile(r"\\|\d\.?[A-Za-z]")  # Python warns of an odd escape, and of `1if`
_BRACE = re.compile(r"[{}]")
_PARSING = threading.Lock()  # Python 3.11 can fail if one thread parses while another is part-way through


@dataclass(frozen=True, eq=False)
class Term:
    """Something with a value."""

    run: Run
    shape: Shape = Any


@frozen
class Routine:
    """Something that is called with arguments."""

    call: Callable[[Scope, list[Value], dict[str, Value]], Value]
    signature: inspect.Signature
    shape: Callable[[list[Shape]], Shape]


class Names(Protocol):
    def find(self, name: str) -> Term | Routine | None: ...

    def label(self, name: str) -> str: ...

    def __iter__(self) -> Iterator[str]: ...


def compile_expression(source: str, names: Names, variables: Iterable[str] = ()) -> Term:
    """Compiles one expression.

    Raises `Refused` for bad syntax or a name that is not known.
    """
    if len(source) > MAX_CHARACTERS:
        raise Refused(f"This is longer than {MAX_CHARACTERS:,} characters.", "Split it into definitions.")
    try:
        tree = parse_expression(source)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        remedy = "Check its brackets and quotes. Write == to compare, and a rate as 0.02 or as a parameter."
        raise Refused(f"`{source.strip()}` is not an expression.", remedy) from None
    return _Compiler(names, dict.fromkeys(variables, Any), 0).term(tree)


def parse_expression(source: str) -> ast.expr:
    # All threads share Python's warning filters, so they are touched only where there is need.
    quiet = warnings.catch_warnings(action="ignore") if _MAY_WARN.search(source) else nullcontext()
    with _PARSING, quiet:
        return ast.parse(f"({source}\n)", mode="eval").body


@frozen
class _Compiler:
    names: Names
    variables: Mapping[str, Shape]
    depth: int

    def term(self, node: ast.expr) -> Term:
        if self.depth > MAX_DEPTH:
            raise Refused(f"This is nested more than {MAX_DEPTH} deep.", "Split it into definitions.")
        inner = _Compiler(self.names, self.variables, self.depth + 1)
        match node:
            case ast.Constant(value=str() | bool() | int() | float() | None as literal):
                return constant(literal)
            case ast.Name() | ast.Attribute():
                return inner.path(node)
            case ast.BinOp() if type(node.op) in _SYMBOLS:
                return inner.arithmetic(node)
            case ast.UnaryOp(op=ast.USub() | ast.Not()):
                operand = inner.term(node.operand).run
                apply = operators.negation if isinstance(node.op, ast.Not) else operators.negative
                return Term(lambda scope: apply(operand(scope)))
            case ast.BoolOp():
                parts = [inner.term(each).run for each in node.values]
                combine = operators.all_of if isinstance(node.op, ast.And) else operators.any_of
                return Term(lambda scope: combine(part(scope) for part in parts))
            case ast.Compare() if all(type(each) in _SYMBOLS for each in node.ops):
                return inner.comparison(node)
            case ast.IfExp():
                return inner.choice(node)
            case ast.Call(func=ast.Name(id=name)):
                return inner.call(name, node)
            case ast.List():
                items = [inner.term(each) for each in node.elts]
                return Term(lambda scope: tuple(item.run(scope) for item in items), [_common(items)])
            case ast.Dict():
                return record({_key(k): inner.term(v) for k, v in zip(node.keys, node.values, strict=True)})
            case ast.ListComp() | ast.GeneratorExp():
                return inner.comprehension(node.elt, node.generators)
            case ast.JoinedStr():
                return text([inner.term(each) for each in node.values])
            case ast.FormattedValue(conversion=-1, format_spec=None):
                return inner.term(node.value)
        raise Refused(f"`{type(node).__name__}` is not part of the rule language.", _SEE_GUIDE)

    def path(self, node: ast.expr) -> Term:
        steps: list[str] = []
        while isinstance(node, ast.Attribute):
            steps.insert(0, node.attr)
            node = node.value
        root = self.name(node.id) if isinstance(node, ast.Name) else self.term(node)
        shape = root.shape
        for step in steps:
            fields = field_shapes(shape)
            if fields is not None and step not in fields:
                raise Refused(f"There is no field named {step} here.", suggest(step, fields) or _SEE_GUIDE)
            shape = item_shape(shape) if fields is None else fields[step]
        label = None
        if isinstance(node, ast.Name) and node.id not in (*self.variables, *_CONSTANTS):
            label = ".".join([self.names.label(node.id), *steps])
        return Term(lambda scope: _follow(scope, root.run(scope), steps, label), shape)

    def name(self, name: str) -> Term:
        if name in self.variables:
            return Term(lambda scope: scope.variables[name], self.variables[name])
        if name in _CONSTANTS:
            return Term(lambda _: _CONSTANTS[name])
        found = self.find(name)
        if isinstance(found, Routine):
            raise Refused(f"{name} is a function.", f"Write {name}(...).")
        return found

    def find(self, name: str) -> Term | Routine:
        if (found := self.names.find(name)) is None:
            remedy = suggest(name, [*self.names, *self.variables])
            is_near = remedy.startswith("Did")
            raise Refused(f"The name {name} is not known.", remedy if is_near else "Define it, or quote it.")
        return found

    def arithmetic(self, node: ast.BinOp) -> Term:
        symbol, left, right = _SYMBOLS[type(node.op)], self.term(node.left), self.term(node.right)
        return Term(lambda scope: operators.calculate(symbol, left.run(scope), right.run(scope)))

    def comparison(self, node: ast.Compare) -> Term:
        sides = [self.term(each) for each in (node.left, *node.comparators)]
        symbols = [_SYMBOLS[type(each)] for each in node.ops]
        _check_words(sides[0].shape, node.comparators[0])
        _check_words(sides[1].shape, node.left)

        def run(scope: Scope) -> Value:
            values = [side.run(scope) for side in sides]
            return operators.all_of(map(operators.compare, symbols, values, values[1:]))

        return Term(run)

    def choice(self, node: ast.IfExp) -> Term:
        test, then, otherwise = self.term(node.test), self.term(node.body), self.term(node.orelse)

        def run(scope: Scope) -> Value:
            holds = operators.truth(test.run(scope))
            if isinstance(holds, Unknown):
                return unknown_among([holds])
            return (then if holds else otherwise).run(scope)

        return Term(run, _common([then, otherwise]))

    def call(self, name: str, node: ast.Call) -> Term:
        routine = self.find(name)
        if isinstance(routine, Term):
            raise Refused(f"{name} is not a function.", "Remove the brackets after it.")
        positional = [self.term(each) for each in node.args]
        named = {each.arg or "**": self.term(each.value) for each in node.keywords}
        try:
            routine.signature.bind(*positional, **named)
        except TypeError as error:
            usage = f"Write {name}({', '.join(routine.signature.parameters)})."
            raise Refused(f"{name} is called wrongly: {error}.", usage) from None

        def run(scope: Scope) -> Value:
            values = [each.run(scope) for each in positional]
            return routine.call(scope, values, {key: each.run(scope) for key, each in named.items()})

        return Term(run, routine.shape([each.shape for each in (*positional, *named.values())]))

    def comprehension(self, element: ast.expr, loops: list[ast.comprehension]) -> Term:
        loop = loops[0]
        if not isinstance(loop.target, ast.Name) or loop.is_async:
            raise Refused("A `for` takes one name.", "Write `for item in list`, and then item.field.")
        variable, source = loop.target.id, self.term(loop.iter)
        inner = _Compiler(self.names, {**self.variables, variable: item_shape(source.shape)}, self.depth + 1)
        filters = [inner.term(each).run for each in loop.ifs]
        if loops[1:]:
            body = inner.comprehension(element, loops[1:])
        else:
            item = inner.term(element)
            body = Term(lambda scope: (item.run(scope),), [item.shape])
        return Term(lambda scope: _loop(scope, variable, source.run(scope), filters, body.run), body.shape)


def constant(literal: str | bool | int | float | None) -> Term:
    value = literal if isinstance(literal, str | bool | None) else Decimal(repr(literal))
    if isinstance(value, Decimal) and not value.is_finite():
        raise Refused("A number here is too large.", "Write a smaller one.")
    return Term(lambda _: value)


def _key(node: ast.expr | None) -> str:
    if not (isinstance(node, ast.Constant) and isinstance(node.value, str)):
        raise Refused("A record's keys must be text in quotes.", 'Write {"name": value}.')
    return node.value


def _common(terms: list[Term]) -> Shape:
    """The shape of a value that may be any one of these."""
    shapes = [term.shape for term in terms]
    return shapes[0] if shapes and all(shape == shapes[0] for shape in shapes) else Any


def _check_words(shape: Shape, other: ast.expr) -> None:
    """Catches `plan.type == "pensoin"`, which would otherwise be quietly false."""
    allowed = choices(shape)
    for each in other.elts if isinstance(other, ast.List) else [other]:
        word = each.value if isinstance(each, ast.Constant) else None
        if allowed and isinstance(word, str) and word not in allowed:
            raise Refused(f'That field is never "{word}".', suggest(word, allowed))


def _follow(scope: Scope, value: Value, steps: list[str], label: str | None) -> Value:
    place = None
    for step in steps:
        if not isinstance(value, Record | Unknown):
            return Unknown(reasons=(f"There is no {step} in {kind_of(value)}.",))
        place = (*value.place, step) if isinstance(value, Record) and value.place is not None else None
        value = value.field(step)
    if isinstance(value, Unknown) and value.is_field:
        place = value.missing[0]
    if place:
        scope.trace.places[place] = None
    if label and isinstance(value, Scalar):
        scope.trace.values[label] = value
    return value


def _loop(scope: Scope, variable: str, items: Value, filters: list[Run], body: Run) -> Value:
    """If it is unknown whether an item belongs, the whole list is unknown."""
    if isinstance(items, Unknown):
        return unknown_among([items])
    if not isinstance(items, tuple):
        raise Misuse(f"`for` needs a list, not {kind_of(items)}.")
    results: list[Value] = []
    doubts: list[Value] = []
    for item in items:
        inner = scope.binding({**scope.variables, variable: item})
        kept = operators.all_of(each(inner) for each in filters)
        produced = body(inner) if kept is True else kept
        if isinstance(produced, tuple):
            results += produced
        else:
            doubts.append(produced)
        operators.check_length(len(results))
    return unknown_among(doubts) or tuple(results)


def record(fields: Mapping[str, Term]) -> Term:
    shape = {name: term.shape for name, term in fields.items()}
    return Term(lambda scope: Record({name: term.run(scope) for name, term in fields.items()}), shape)


def text(parts: list[Term]) -> Term:
    def run(scope: Scope) -> str:
        joined = "".join(scope.show(part.run(scope)) for part in parts)
        operators.check_length(len(joined))
        return joined

    return Term(run, str)


def compile_template(source: str, names: Names, variables: Iterable[str] = ()) -> Term:
    """Compiles a message: text with expressions in braces. Two braces stand for one."""
    parts = []
    at = 0
    while brace := _BRACE.search(source, at):
        parts.append(constant(source[at : brace.start()]))
        if source.startswith(brace[0] * 2, brace.start()):
            parts.append(constant(brace[0]))
            at = brace.end() + 1
        else:
            at = _after_partner(source, brace.start())
            parts.append(compile_expression(source[brace.end() : at - 1], names, variables))
    return text([*parts, constant(source[at:])])


def _after_partner(source: str, opening: int) -> int:
    depth = 0
    for brace in _BRACE.finditer(source, opening):
        depth += 1 if brace[0] == "{" else -1
        if depth < 0:
            break
        if depth == 0:
            return brace.end()
    raise Refused("A brace here has no partner.", "Close it, or write it twice to show it.")
