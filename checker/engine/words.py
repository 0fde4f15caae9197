"""How Python offers facts and functions to rules."""

import inspect
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any, get_type_hints

from checker.common.records import frozen
from checker.documents.shapes import Shape


@frozen
class Word:
    """A Python function under its own name. Its docstring is its documentation.

    If its first parameter is named `case`, it is given the case being checked. It is not called when an
    argument is unknown, unless it is `lenient`. A fact takes nothing else, and is written without brackets.
    A `private` word is for the bundled packs alone, so it is neither documented nor promised.
    """

    call: Callable[..., Any]
    name: str
    is_fact: bool = False
    lenient: bool = False
    shape_from: Callable[[list[Shape]], Shape] | None = None
    private: bool = False

    @cached_property
    def takes_case(self) -> bool:
        return next(iter(inspect.signature(self.call).parameters), None) == "case"

    @cached_property
    def signature(self) -> inspect.Signature:
        parameters = list(inspect.signature(self.call).parameters.values())
        return inspect.Signature(parameters[self.takes_case :])

    def shape(self, arguments: list[Shape]) -> Shape:
        return self.shape_from(arguments) if self.shape_from else self._returns

    @cached_property
    def _returns(self) -> Shape:
        return get_type_hints(self.call).get("return", Any)


def fact(call: Callable[..., Any], *, private: bool = False) -> Word:
    return Word(call, call.__name__, is_fact=True, private=private)


def function(
    call: Callable[..., Any],
    *,
    lenient: bool = False,
    shape_from: Callable[[list[Shape]], Shape] | None = None,
    private: bool = False,
) -> Word:
    """A trailing underscore keeps a Python name apart from a built-in one; rules do not write it."""
    return Word(call, call.__name__.rstrip("_"), lenient=lenient, shape_from=shape_from, private=private)


class Vocabulary:
    """The names that every pack may use: the submission's fields, and the words.

    `figures` is the type whose fields a pack's figures may set.
    """

    def __init__(self, submission: type, words: Iterable[Word], figures: type | None = None) -> None:
        self.submission = submission
        self.figures = figures
        self.words = {word.name: word for word in words}

    @property
    def public_words(self) -> list[Word]:
        return [word for word in self.words.values() if not word.private]
