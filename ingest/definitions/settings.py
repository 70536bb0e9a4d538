"""`airledger.yml`: what a file's content cannot tell."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any

from ingest.opening.discovery import InputFile, Match, is_among
from ingest.opening.safe_yaml import as_mapping, load_yaml
from ingest.problems import BadValueError, Log, Place

# Notepad adds .txt to a name, and Windows hides it.
_SETTINGS_NAMES = ("airledger.yml", "airledger.yaml", "airledger.yml.txt")
SKIP_LAYOUT = "skip"
LIST_CHOICES = {
    "dataset_ranking": "[cesy, ceads]",
    "fill_gaps": "[overlap, interpolate]",
    "processes": "[cement, lime]",
}
CHOICES = (
    *("default_method", "warming_potentials", "base_year", "uncertainty_draws"),
    *("air_factors", "scale_to", "household_method", *LIST_CHOICES),
)
_MAY_BE_NONE = ("scale_to", "processes")
_SEE_DOCS = "See airledger.yml in docs/inputs.md."


@dataclass(frozen=True)
class FileSettings:
    dataset: str | None = None
    layout: str | None = None
    encoding: str | None = None
    decimal: str | None = None
    region: str | None = None
    year: str | None = None
    unit: str | None = None
    sheets: tuple[str, ...] = ()
    """Names or patterns of the only sheets to read."""


@dataclass
class Settings:
    choices: dict[str, Any] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    """Where each choice was made."""
    by_file: dict[str, dict[str, Any]] = field(default_factory=dict)
    matches: list[Match] = field(default_factory=list)

    def of(self, file: str) -> FileSettings:
        return FileSettings(**self.by_file.get(file, {}))


def is_settings(file: InputFile) -> bool:
    return file.path.name.lower() in _SETTINGS_NAMES


def read_settings(
    files: Sequence[InputFile],
    layouts: Collection[str],
    log: Log,
    is_known: Callable[[str], bool],
    known_matches: Collection[Match] | None = None,
) -> Settings:
    """Stored inputs no longer lie where their patterns point, so they bring `known_matches`."""
    settings = Settings()
    for file in files:
        if is_settings(file):
            try:
                document = as_mapping(
                    load_yaml(file.path, may_repeat_keys=True, is_known=is_known),
                    _SEE_DOCS,
                    (*CHOICES, "files"),
                )
                _take_choices(settings, document, Place(file.name))
                for pattern, options in as_mapping(document.get("files"), _SEE_DOCS).items():
                    checked = _file_options(pattern, options, layouts)
                    matches = [
                        other
                        for other in files
                        if (
                            _matches(pattern, file, other)
                            if known_matches is None
                            else (file.name, pattern, other.name) in known_matches
                        )
                    ]
                    settings.matches += [(file.name, pattern, other.name) for other in matches]
                    for other in matches:
                        settings.by_file.setdefault(other.name, {}).update(checked)
                    if not matches:
                        log.warn("unused_setting", Place(file.name), f'"{pattern}" names no input.')
            except BadValueError as fault:
                log.reject(Place(file.name), fault)
    return settings


def _take_choices(settings: Settings, document: Mapping[str, Any], place: Place) -> None:
    for key in CHOICES:
        value = document.get(key)
        if not value or (value == "none" and key in _MAY_BE_NONE):
            continue
        if key in LIST_CHOICES:
            value = as_texts(value, f"{key} must be a list, as in {LIST_CHOICES[key]}.")
        elif not isinstance(value, str):
            raise BadValueError(f"{key} must be one name.", _SEE_DOCS)
        if settings.choices.setdefault(key, value) != value:
            raise BadValueError(f"{settings.places[key]} sets another {key}.", "Keep one.")
        settings.places[key] = place


def as_texts(node: object, message: str) -> list[str]:
    texts = node if isinstance(node, list) else [node]
    if not all(isinstance(text, str) for text in texts):
        raise BadValueError(message, _SEE_DOCS)
    return texts


def _file_options(pattern: str, node: object, layouts: Collection[str]) -> dict[str, Any]:
    options = dict(as_mapping(node, _SEE_DOCS, [option.name for option in fields(FileSettings)]))
    for key, value in options.items():
        if key == "sheets":
            options[key] = tuple(as_texts(value, f'sheets of "{pattern}" must be a list of names.'))
        elif not isinstance(value, str) or not value.strip():
            raise BadValueError(f'{key} of "{pattern}" must be one value.', _SEE_DOCS)
    for key, allowed in (("layout", (*layouts, SKIP_LAYOUT)), ("decimal", (".", ","))):
        if key in options and options[key] not in allowed:
            choices = ", ".join(f'"{choice}"' for choice in allowed)
            raise BadValueError(f'unknown {key} "{options[key]}".', f"Use one of {choices}.")
    try:
        "a".encode(options.get("encoding", "utf-8"))
    except (LookupError, UnicodeError) as error:
        raise BadValueError(
            f'unknown encoding "{options["encoding"]}".', "Use a name such as gb18030 or cp932."
        ) from error
    return options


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
    return any(is_among(name, [pattern]) for name in names)
