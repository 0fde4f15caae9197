"""Gathers what a pack's rules share, from pack.yaml and from the topic files that it includes."""

from checker.common.errors import gathering
from checker.common.records import frozen
from checker.engine.pack_format import Definition, PackFile, Parameter, TopicFile
from checker.engine.sources import Layer, Sourced, parse_file


@frozen
class Shared:
    """One folder's parameters and definitions by name, and its figures by path."""

    names: dict[str, Sourced[Definition] | Sourced[Parameter]]
    figures: dict[str, Sourced[str]]


def shared_by(layer: Layer) -> Shared:
    shared = Shared({}, {})
    files: list[Sourced[PackFile | TopicFile]] = [layer.pack, *_topic_files(layer)]
    with gathering() as attempt:
        for file in files:
            # Within pack.yaml a definition replaces a parameter of its name, which stored packs may rely on.
            names: dict[str, Sourced[Definition] | Sourced[Parameter]] = {}
            names |= {key: file.part(each, "parameters", key) for key, each in file.item.parameters.items()}
            for key, each in file.item.define.items():
                with attempt():
                    if file is not layer.pack:
                        _require_new(key, file.part(each, "define", key), names.get(key))
                    names[key] = file.part(each, "define", key)
            for key, source in names.items():
                with attempt():
                    _require_new(key, source, shared.names.get(key))
                    shared.names[key] = source
            for path, written in file.item.figures.items():
                with attempt():
                    figure = file.part(written, "figures", path)
                    _require_new(path, figure, shared.figures.get(path))
                    shared.figures[path] = figure
    return shared


def _require_new(name: str, source: Sourced[object], earlier: Sourced[object] | None) -> None:
    if earlier:
        first = earlier.document.locate(earlier.place)
        raise source.error(f"{name} is already defined in {first}.", "Keep one of the two, or rename one.")


def _topic_files(layer: Layer) -> list[Sourced[TopicFile]]:
    topics = []
    with gathering() as attempt:
        for index, folder in enumerate(dict.fromkeys(layer.pack.item.include)):
            files = [each for each in layer.data if each.path.parent.name == folder.rstrip("/")]
            with attempt():
                if not files:
                    raise layer.pack.part(folder, "include", index).error(
                        f"There is no folder named {folder} with YAML files beside pack.yaml.",
                        "Name a folder that is directly inside the pack's own.",
                    )
            for file in files:
                with attempt():
                    topics.append(parse_file(TopicFile, file.text, file.path))
    return topics
