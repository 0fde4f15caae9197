"""A model's JSON Schema, with the short spellings that the readers allow."""

from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema


class _Generator(GenerateJsonSchema):
    def tagged_union_schema(self, schema: Any) -> dict[str, Any]:
        # A field's spellings overlap as JSON types: a rate and a table's name are both text.
        return {"anyOf": super().tagged_union_schema(schema)["oneOf"]}

    def function_before_schema(self, schema: Any) -> dict[str, Any]:
        full = super().function_before_schema(schema)
        short = getattr(schema["function"]["function"], "short_form", None)
        return {"anyOf": [full, short(full)]} if short else full

    def generate_inner(self, schema: Any) -> dict[str, Any]:
        # A section within another stands there as a plain function, until it is first needed.
        if section := schema.get("metadata", {}).get("section"):
            section.model_rebuild()
            return self.generate_inner(section.__pydantic_core_schema__)
        return super().generate_inner(schema)

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def json_schema(model: type) -> dict[str, Any]:
    return {
        "$schema": _Generator.schema_dialect,
        **TypeAdapter(model).json_schema(schema_generator=_Generator),
    }
