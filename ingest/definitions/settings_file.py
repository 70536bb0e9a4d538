"""Finds and parses airledger.yml."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Any

from ingest.definitions.setting_types import Known
from ingest.definitions.settings import FILE_SETTINGS, FILES_KEY, SETTINGS, FileSettings
from ingest.opening.discovery import InputFile, Match, matches_any
from ingest.opening.safe_yaml import as_mapping, load_yaml
from ingest.problems import BadValueError, Log, Place

# Notepad adds .txt to a name, and Windows hides it.
_SETTINGS_NAMES = ("airledger.yml", "airledger.yaml", "airledger.yml.txt")
_SEE_DOCS = "See airledger.yml in docs/inputs.md."


@dataclass
class Settings:
    values: dict[str, Any] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    """Where each value was set."""
    by_file: dict[str, dict[str, Any]] = field(default_factory=dict)
    matches: list[Match] = field(default_factory=list)

    def of(self, file: str) -> FileSettings:
        return FileSettings(**self.by_file.get(file, {}))


def is_settings(file: InputFile) -> bool:
    return file.path.name.lower() in _SETTINGS_NAMES


def read_settings(
    files: Sequence[InputFile],
    known: Known,
    log: Log,
    known_matches: Collection[Match] | None = None,
) -> Settings:
    """A release's inputs are no longer where their patterns point, so it gives `known_matches`."""
    settings, keys = Settings(), (*(setting.name for setting in SETTINGS), FILES_KEY)
    for file in filter(is_settings, files):
        place = Place(file.name)
        try:
            node = load_yaml(file.path, may_repeat_keys=True, is_known=known.vocabulary.knows)
            document = as_mapping(node, _SEE_DOCS, keys)
            _add_values(settings, document, place)
            for pattern, options in as_mapping(document.get(FILES_KEY), _SEE_DOCS).items():
                values = _file_values(pattern, options, known)
                names = _matching_names(pattern, file, files, known_matches)
                for name in names:
                    settings.matches.append((file.name, pattern, name))
                    settings.by_file.setdefault(name, {}).update(values)
                if not names:
                    log.warn("unused_setting", place, f'"{pattern}" names no input.')
        except BadValueError as fault:
            log.reject(place, fault)
    return settings


def _add_values(settings: Settings, document: dict[str, Any], place: Place) -> None:
    for setting in SETTINGS:
        name, value = setting.name, document.get(setting.name)
        if not value or value == setting.off:
            continue
        if setting.collect:
            value = _as_texts(value, f"{name} must be a list, as in {setting.example}.")
        elif not isinstance(value, str):
            raise BadValueError(f"{name} must be one name.", _SEE_DOCS)
        if settings.values.setdefault(name, value) != value:
            raise BadValueError(f"{settings.places[name]} sets another {name}.", "Keep one.")
        settings.places[name] = place


def _file_values(pattern: str, node: object, known: Known) -> dict[str, Any]:
    by_name, values = {setting.name: setting for setting in FILE_SETTINGS}, {}
    for name, value in as_mapping(node, _SEE_DOCS, by_name).items():
        if by_name[name].collect:
            value = _as_texts(value, f'{name} of "{pattern}" must be a list of names.')
        elif not isinstance(value, str) or not value.strip():
            raise BadValueError(f'{name} of "{pattern}" must be one value.', _SEE_DOCS)
        values[name] = by_name[name].parse(value, known)
    return values


def _as_texts(node: object, message: str) -> list[str]:
    texts = node if isinstance(node, list) else [node]
    if not all(isinstance(text, str) for text in texts):
        raise BadValueError(message, _SEE_DOCS)
    return texts


def _matching_names(
    pattern: str,
    settings_file: InputFile,
    files: Sequence[InputFile],
    known_matches: Collection[Match] | None,
) -> list[str]:
    if known_matches is None:
        return [file.name for file in files if _matches(pattern, settings_file, file)]
    return [f.name for f in files if (settings_file.name, pattern, f.name) in known_matches]


def _matches(pattern: str, settings_file: InputFile, file: InputFile) -> bool:
    """By name, by the name that the build prints, or by the path from the settings' folder."""
    if is_settings(file):
        return False
    folder = settings_file.path.parent
    names = [file.name]
    for path in filter(None, (file.path, file.archive)):
        if "\0" not in pattern and (folder / pattern).resolve() == path.resolve():
            return True
        names.append(path.name)
        if path.is_relative_to(folder):
            names.append(path.relative_to(folder).as_posix())
    return any(matches_any(name, [pattern]) for name in names)
