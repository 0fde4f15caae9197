"""The data that packs keep in folders beside their rules, such as statutes."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from checker.common.records import frozen
from checker.engine.sources import DataFile, Layer, Model, Sourced, parse_file


@frozen
class PackData:
    """Files by folder and then by name. It holds the very text that the packs' hashes were taken of."""

    folders: Mapping[str, Mapping[str, DataFile]]

    @classmethod
    def of(cls, layers: Iterable[Layer]) -> "PackData":
        """A later layer's file replaces an earlier one of the same name."""
        folders: dict[str, dict[str, DataFile]] = {}
        for layer in layers:
            for file in layer.data:
                folders.setdefault(file.path.parent.name, {})[file.path.stem] = file
        return cls(folders)

    def names(self, folder: str) -> list[str]:
        return sorted(self.folders.get(folder, ()))

    def read(self, folder: str, name: str, model: type[Model]) -> Sourced[Model]:
        return _parsed(self.folders[folder][name], model)


@lru_cache(maxsize=512)  # by the text itself, so it is never out of date
def _parsed(file: DataFile, model: Any) -> Sourced[Any]:
    return parse_file(model, file.text, file.path)
