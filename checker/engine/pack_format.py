"""What pack.yaml and a rule's file may hold. The published JSON Schemas are made from these models."""

from datetime import date
from decimal import Decimal
from typing import Annotated, Any, Literal, Self

from pydantic import (
    Discriminator,
    Field,
    PlainValidator,
    Tag,
    WithJsonSchema,
    model_validator,
)

from checker.common.quantities import Rate
from checker.documents import Section, about, scalars
from checker.documents.scalars import Refused
from checker.documents.types import Date, Flag, Listed, Text, Word, short_for
from checker.engine.findings import Area, FindingKind, Severity, Status

Setting = Decimal | date | bool | str | tuple["Setting", ...]


def parse_setting(typed: object) -> Setting:
    """A parameter's value: a rate, a number, a date, true or false, text, or a list of them."""
    if isinstance(typed, list):
        return tuple(map(parse_setting, typed))
    text = scalars.parse_text(typed)
    if text in ("true", "false"):
        return text == "true"
    if not text.lstrip("+-.")[:1].isdigit():
        return text
    if text.endswith("%"):
        return Rate(scalars.parse_number(text))
    if text.count("-") == 2 and not any(map(str.isalpha, text)):
        return scalars.parse_date(text)
    for reader in (scalars.parse_number, scalars.parse_amount):
        try:
            return reader(text)
        except Refused:
            continue
    return text


_Setting = Annotated[
    Any,
    PlainValidator(lambda typed: parse_setting(typed)),
    WithJsonSchema({"type": ["string", "number", "boolean", "array"]}),
]
Expression = Annotated[Text, WithJsonSchema({"type": ["string", "number", "boolean"]})]


class Parameter(Section):
    """A threshold, date or list that a standard sets."""

    value: _Setting = about("The value, if it never changes.")
    dated: dict[Date, _Setting] | None = about("Values under the dates from which they apply.")
    cite: Text | None = about("The paragraph or source that sets it.")
    about: Text | None = Field(None, description="What it is, and how well it is established.")

    @model_validator(mode="after")
    def _has_a_value(self) -> Self:
        if (self.value is None) == (not self.dated):
            raise Refused("A parameter needs one value.", "Give either value or dated.")
        return self


class Definition(Section):
    """A named calculation. It may be written as its expression alone."""

    value: Annotated[
        Annotated[Expression, Tag("<one>")] | Annotated[dict[str, Expression], Tag("<fields>")],
        Discriminator(lambda typed: "<fields>" if isinstance(typed, dict) else "<one>"),
    ] = Field(description="An expression, or expressions by name to make a record.")
    takes: Annotated[list[Text], Listed] | None = about("The names of its arguments, to make it a function.")
    working: Text | None = about("The line that it adds to a finding's working.")
    when_true: Text | None = about("What to say when it is a rule's whole condition, and holds.")
    when_false: Text | None = about("What to say when it is a rule's whole condition, and does not hold.")


class Cause(Section):
    """What a clause may say of a breach, in place of what its rule says."""

    headline: Text | None = about("What was found, in one line.")
    fix: Text | None = about("What to do about it.")
    effect: Expression | None = about("What the obligation would move by if it were put right.")
    size: Expression | None = about("The sum that is wrong, where the obligation would not move.")
    kind: Annotated[FindingKind, Word] | None = about(
        "What sort of matter a breach is, or confirm if the doubt is our own. By default it follows the area."
    )
    put_right: Expression | None = about(
        "The change under which a breach goes away, as new values by path. Other findings that go with it "
        "join the same matter, and a judgement is priced by it."
    )


class Requirement(Cause):
    """A condition that should hold. It may be written as its expression alone."""

    that: Expression = Field(description="The condition.")
    otherwise: Text | None = about("What to say when it does not hold.", alias="else")


class Allowance(Cause):
    """A condition that changes what a breach means. It may be written as its expression alone."""

    that: Expression = Field(description="The condition.")
    because: Text | None = about("What to say when it holds.")


class Outcome(Cause):
    """One way in which a rule may come out. The first whose condition holds decides."""

    that: Expression | None = about("The condition. The last outcome has none.", alias="if")
    then: Annotated[Literal["pass", "fail", "review", "unchecked", "not_applicable"], Word] = Field(
        description="The status that it gives."
    )
    because: Text | None = about("What to say of it.")


Definitions = dict[str, Annotated[Definition, short_for("value")]]
Requirements = Annotated[list[Annotated[Requirement, short_for("that")]], Listed]
Allowances = Annotated[list[Annotated[Allowance, short_for("that")]], Listed]


class Sample(Section):
    """A submission and the files beside it."""

    given: dict[str, Any] = about("Fields laid over the pack's example. A null removes a field.", dict)
    files: dict[str, Text] = about("Files to lay beside the submission, by name.", dict)


class Example(Sample):
    """A case, and what the rule must make of it."""

    about: Text | None = Field(None, description="What the case shows.")
    expect: Annotated[Status, Word] = Field(description="The status that the rule must give.")
    says: Annotated[list[Text], Listed] = Field([], description="Words that the finding must hold.")
    effect: _Setting = Field(
        None, description="The effect that the finding must have, to its last digit here, or none."
    )
    size: _Setting = Field(
        None, description="The size that the finding must have, to its last digit here, or none."
    )


class RuleFile(Section):
    """One requirement of a standard. The file's name is the rule's id within its pack."""

    title: Text = Field(description="What holds when the rule passes.")
    cite: Text = Field(description="The paragraph that it comes from.")
    severity: Annotated[Severity, Word] = Field(
        description="An error decides the verdict. A warning does so only if its effect is material."
    )
    area: Annotated[Area, Word] | None = about("The part of the review whose verdict it counts in.")
    reading: Text | None = about("How the paragraph is read, for the rule's page.")
    define: Definitions = about("Calculations that only this rule uses.", dict)
    when: Requirements = about("The rule is not applicable unless all of these hold.", list)
    require: Requirements = about("The rule passes if all of these hold.", list)
    excused_if: Allowances = about("A breach is not applicable if any of these holds.", list)
    review_if: Allowances = about("A breach goes to review, and does not fail, if any of these holds.", list)
    outcomes: list[Outcome] = about(
        "In place of require, excused_if and review_if: the ways, in order.", list
    )
    headline: Text | None = about("What was found, in one line, when the rule fails or is for review.")
    effect: Expression | None = about(
        "What the obligation would move by if a breach were put right, positive for a rise."
    )
    size: Expression | None = about("The sum that is wrong, where the obligation would not move.")
    kind: Annotated[FindingKind, Word] | None = about(
        "What sort of matter a breach is, or confirm if the doubt is our own. By default it follows the area."
    )
    put_right: Expression | None = about(
        "The change under which a breach goes away, as new values by path. Other findings that go with it "
        "join the same matter, and a judgement is priced by it."
    )
    message: Text | None = about("The facts, in words that suit a pass as well as a breach.")
    details: Expression | None = about("An expression for a list of lines to show under the message.")
    fix: Text | None = about("What to do about a breach. It is needed unless every cause has its own.")
    at: Expression | None = about("The field or location to point at. By default, the first field required.")
    examples: list[Example] = about("At least one that passes and one that does not.", list)

    @model_validator(mode="after")
    def _decides_one_way(self) -> Self:
        if not self.outcomes and "require" not in self.model_fields_set:
            raise Refused("A rule needs something to decide.", "Add require, or outcomes.")
        if self.outcomes and (self.require or self.excused_if or self.review_if):
            raise Refused(
                "Outcomes take the place of require, excused_if and review_if.", "Keep one or the other."
            )
        if self.outcomes and self.outcomes[-1].that:
            raise Refused(
                "The last outcome is for all that is left, so it has no if.", "Add such an outcome."
            )
        if not all(each.that for each in self.outcomes[:-1]):
            raise Refused("Only the last outcome may have no if.", "Give each of the others its condition.")
        breaches = [*self.require, *(each for each in self.outcomes if each.then in ("fail", "review"))]
        if not self.fix and not all(each.fix for each in breaches):
            raise Refused("A rule needs a fix.", "Add fix, to the rule or to each way in which it can fail.")
        return self


class Uncovered(Section):
    """A paragraph that has no rule."""

    cite: Text = Field(description="The paragraph.")
    reason: Text = Field(description="Why no rule covers it.")


class Inherited(Section):
    """How this pack changes a rule that it inherits."""

    cite: Text | None = about("The paragraph in this pack's standard.")
    severity: Annotated[Severity, Word] | None = about("The severity in this pack.")
    area: Annotated[Area, Word] | None = about("The area in this pack.")


Parameters = dict[str, Annotated[Parameter, short_for("value")]]


class TopicFile(Section):
    """What a pack's rules share on one topic, in a folder that pack.yaml includes."""

    parameters: Parameters = about("The standard's figures.", dict)
    define: Definitions = about("Calculations that the pack's rules share.", dict)
    figures: dict[str, Expression] = about("Values for the report's valuation section, by path.", dict)


class PackFile(Section):
    """A standard, with what its rules share. The folder's name is the pack's."""

    title: Text | None = about("The standard's title. A new pack needs one.")
    issuer: Text | None = about("Who issued it.")
    status: Text | None = about("Its standing, such as mandatory or exposure draft.")
    notice: Text | None = about("A sentence that every report on this pack carries.")
    currency: Text | None = about("The currency of a submission that names none.")
    abstract: Flag = about("True for a pack that only exists to be extended.", False)
    extends: Annotated[list[Text], Listed] = about("Packs whose rules and names this one inherits.", list)
    inherited: dict[str, Inherited] = about("Changes to inherited rules, by rule.", dict)
    include: Annotated[list[Text], Listed] = about(
        "Folders inside the pack whose files hold more parameters, definitions and figures.", list
    )
    parameters: Parameters = about("The standard's figures.", dict)
    define: Definitions = about("Calculations that its rules share.", dict)
    figures: dict[str, Expression] = about("Values for the report's valuation section, by path.", dict)
    uncovered: list[Uncovered] = about("The paragraphs that have no rule, each with the reason.", list)
    example: Sample | None = about("The submission that its rules' examples start from.")
