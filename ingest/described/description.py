"""A layout's YAML file, checked and typed. docs/layouts.md is its reference."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from ingest.described.label_map import LabelMap
from ingest.labels import plain
from ingest.numbers import NOTATION_KEYS
from ingest.problems import BadValueError
from ingest.safe_yaml import as_mapping, load_yaml
from ingest.vocabulary import Vocabulary

BUILT_IN_DIR = Path(__file__).parents[1] / "layouts" / "described"
ATTRIBUTES = ("region", "year", "flow", "fuel", "unit")
SIGNED_GROUPS = ("transformation_inputs", "own_use", "bunkers", "exports", "losses")
SEE_DOCS = "See docs/layouts.md."
_PLACES = ("header", "title", "sheet", "file")
_KEYS = (
    *("layout", "extends", "dataset", "files", "sheets", "headings", "header", "end", "values"),
    *ATTRIBUTES,
    *("signs", "heating_values", "marks", "flags", "decimal", "unknown_labels"),
    *("flows", "fuels", "regions", "units", "alternative_units"),
)


@dataclass(frozen=True)
class Source:
    """Where an attribute stands: one of `_PLACES`, a `cell`, `row` or `column`, or `fixed`."""

    kind: str
    where: tuple[str, ...] = ()
    separator: str | None = None
    piece: slice | None = None
    """The characters, or with a separator the part, that hold it."""

    def cut(self, text: str) -> str:
        if self.piece is None:
            return text
        return "".join((text.split(self.separator) if self.separator else text)[self.piece])


@dataclass(frozen=True)
class Description:
    name: str
    extends: str | None
    dataset: str
    files: list[str]
    sheets: list[str]
    headings: list[str]
    header: range | int
    """Its rows, or the number of rows of one that is to be found."""
    end: str | None
    values: list[str]
    sources: dict[str, list[Source]]
    """Of each attribute; the first that the sheet has counts."""
    negative_groups: set[str]
    gross_fuels: list[str]
    marks: dict[str, str]
    flags: list[str]
    decimal: str | None
    only_warns: bool
    labels: dict[str, LabelMap]
    alternative_units: bool


@cache
def built_in_documents() -> dict[str, dict[str, Any]]:
    paths = sorted(BUILT_IN_DIR.glob("*.yml"))
    return {path.stem: as_mapping(load_yaml(path), SEE_DOCS) for path in paths}


def describe(document: object, vocabulary: Vocabulary) -> Description:
    given = _extended(as_mapping(document, SEE_DOCS, _KEYS))
    name = _text(given, "layout") or ""
    sources = {attribute: _sources(attribute, given.get(attribute)) for attribute in ATTRIBUTES}
    for attribute in ("flow", "fuel"):
        if not sources[attribute]:
            raise BadValueError(
                f"the layout does not say where the {attribute} stands.",
                f"Add `{attribute}: header` or `{attribute}: {{column: A}}`. {SEE_DOCS}",
            )
    signs = as_mapping(given.get("signs"), SEE_DOCS, SIGNED_GROUPS)
    for group in signs:
        _choice(signs, group, ("positive", "negative"))
    marks = {plain(key): value for key, value in as_mapping(given.get("marks"), SEE_DOCS).items()}
    for mark in marks:
        _choice(marks, mark, ("blank", "zero", *sorted(NOTATION_KEYS)))
    return Description(
        name=name,
        extends=_text(given, "extends"),
        dataset=_text(given, "dataset") or name,
        files=_texts(given, "files"),
        sheets=_texts(given, "sheets"),
        headings=_texts(given, "headings"),
        header=_header(given.get("header")),
        end=_text(given, "end"),
        values=_texts(given, "values"),
        sources=sources,
        negative_groups={group for group, sign in signs.items() if sign == "negative"},
        gross_fuels=_gross_fuels(given, vocabulary),
        marks=marks,
        flags=_texts(given, "flags") if "flags" in given else ["e", "p", "r"],
        decimal=_choice(given, "decimal", (None, ".", ",")),
        only_warns=_choice(given, "unknown_labels", ("stop", "warn")) == "warn",
        labels={
            kind: LabelMap(kind, as_mapping(given.get(f"{kind}s"), SEE_DOCS), vocabulary)
            for kind in ("flow", "fuel", "region", "unit")
        },
        alternative_units=_choice(given, "alternative_units", ("false", "true")) == "true",
    )


def _extended(given: dict[str, Any]) -> dict[str, Any]:
    parent = _choice(given, "extends", (None, *built_in_documents()))
    if parent is None:
        return given
    inherited = _extended(built_in_documents()[parent])
    merged = inherited | given
    for key in ("flows", "fuels", "regions", "units", "marks", "signs"):
        merged[key] = as_mapping(inherited.get(key), SEE_DOCS) | as_mapping(
            given.get(key), SEE_DOCS
        )
    return merged


def _text(given: dict[str, Any], key: str) -> str | None:
    if not isinstance(given.get(key, ""), str):
        raise BadValueError(f"`{key}` must be one value.", SEE_DOCS)
    return given.get(key) or None


def _texts(given: dict[str, Any], key: str) -> list[str]:
    value = given.get(key) or []
    values = value if isinstance(value, list) else [value]
    if not all(isinstance(item, str) for item in values):
        raise BadValueError(f"`{key}` must be one value, or a list of them.", SEE_DOCS)
    return values


def _choice(given: dict[str, Any], key: str, choices: tuple[str | None, ...]) -> str | None:
    """The first choice is the default."""
    value = _text(given, key) or choices[0]
    if value not in choices:
        advice = f"Use one of: {', '.join(filter(None, choices))}."
        raise BadValueError(f'`{key}` cannot be "{value}".', advice)
    return value


def span(text: str, what: str) -> slice:
    """Of `3` or `3-4`, counted from 1."""
    match = re.fullmatch(r"\s*([1-9]\d{0,6})\s*(?:-\s*([1-9]\d{0,6}))?\s*", text)
    if not match or int(match[2] or match[1]) < int(match[1]):
        raise BadValueError(f'`{what}` cannot be "{text}".', "Write 3 or 3-4, counting from 1.")
    return slice(int(match[1]) - 1, int(match[2] or match[1]))


def _header(node: object) -> range | int:
    if isinstance(node, dict):
        return int(span(_text(as_mapping(node, SEE_DOCS, ["rows"]), "rows") or "1", "rows").stop)
    if not node:
        return 1
    rows = span("-".join(map(str, node)) if isinstance(node, list) else str(node), "header")
    return range(rows.start, rows.stop)


def _sources(attribute: str, node: object) -> list[Source]:
    if isinstance(node, list):
        return [source for item in node for source in _sources(attribute, item)]
    if not node:
        return []
    if isinstance(node, str):
        return [Source(node) if node in _PLACES else Source("fixed", (node,))]
    given = as_mapping(node, SEE_DOCS, ("column", "row", "cell", "characters", "part", "separator"))
    kinds = [kind for kind in ("column", "row", "cell") if given.get(kind)]
    if len(kinds) != 1:
        raise BadValueError(f"`{attribute}` needs one of column, row and cell.", SEE_DOCS)
    where = tuple(_texts(given, kinds[0]))
    if kinds == ["row"]:
        span(where[0], "row")
    if kinds == ["cell"] and not re.fullmatch("[A-Z]{1,3}[1-9][0-9]{0,6}", where[0]):
        raise BadValueError(f'"{where[0]}" is not a cell.', "Write it as in A1.")
    piece = _text(given, "part") or _text(given, "characters")
    separator = (_text(given, "separator") or ",") if given.get("part") else None
    return [Source(kinds[0], where, separator, span(piece, "part") if piece else None)]


def _gross_fuels(given: dict[str, Any], vocabulary: Vocabulary) -> list[str]:
    node = given.get("heating_values")
    if not isinstance(node, dict):
        is_gross = _choice(given, "heating_values", ("net", "gross")) == "gross"
        return list(vocabulary.fuels) if is_gross else []
    names = _texts(as_mapping(node, SEE_DOCS, ["gross"]), "gross")
    scopes = {vocabulary.resolve("fuel_scope", name) for name in names}
    return [
        code for code, fuel in vocabulary.fuels.items() if scopes & {code, fuel["parameter_group"]}
    ]
