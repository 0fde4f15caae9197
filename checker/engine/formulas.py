"""Expressions outside a rule, for data files that calculate, such as the catalogue of mistakes."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date

from pydantic import BaseModel

from checker.common.records import frozen
from checker.documents import Location, Place
from checker.engine.expressions import Term
from checker.engine.namespace import Namespace
from checker.engine.pack_format import Parameter
from checker.engine.scope import Scope, Subject
from checker.engine.sources import Sourced
from checker.engine.values import Record, kind_of, to_python, to_value, unknown_within
from checker.engine.words import Vocabulary


def subject_for(
    submission: BaseModel, day: date, currency: str | None, locate: Callable[[Place], Location], case: object
) -> Subject:
    record = to_value(submission, ())
    assert isinstance(record, Record)
    return Subject(record, day, currency, locate, case)


@frozen
class Formula:
    source: Sourced[str]
    term: Term
    example: object = None  # a value of the kind that it must give

    def __call__(self, subject: Subject, **variables: object) -> object:
        """A plain Python value, or an `Unknown` if any part of it is not known."""
        value = self.term.run(
            Scope(subject).binding({name: to_value(each) for name, each in variables.items()})
        )
        if unknown := unknown_within([value]):
            return unknown
        if self.example is not None and (found := kind_of(value)) != (wanted := kind_of(self.example)):
            raise self.source.error(f"This gives {found}, not {wanted}.", "Correct the expression.")
        return to_python(value)


class Formulas:
    """Compiles expressions that may use the vocabulary and these parameters."""

    def __init__(self, parameters: Mapping[str, Sourced[Parameter]], vocabulary: Vocabulary) -> None:
        self._names = Namespace(parameters, vocabulary)

    def expression(
        self, source: Sourced[str], variables: Sequence[str] = (), *, like: object = None
    ) -> Formula:
        return Formula(source, self._names.expression(source, variables), like)

    def sentence(self, source: Sourced[str], variables: Sequence[str] = ()) -> Formula:
        return Formula(source, self._names.template(source, variables))
