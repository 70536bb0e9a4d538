"""The layouts of a build, the user's before the built-in ones, and which one a sheet has."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePosixPath

from ingest.definitions.settings import FileSettings
from ingest.definitions.settings_file import is_settings
from ingest.labels import label_key
from ingest.opening.discovery import InputFile, matches_any
from ingest.opening.safe_yaml import load_yaml
from ingest.opening.sheets import Sheet
from ingest.problems import BadValueError, Log, Place
from ingest.recognising.balances.detection import find_grids
from ingest.recognising.balances.grid import Grid
from ingest.recognising.balances.schema import (
    Corner,
    Layout,
    built_in_documents,
    built_in_layout,
    parse_layout,
)
from ingest.records import Region
from ingest.resolving.vocabulary import Vocabulary

YAML_SUFFIXES = (".yml", ".yaml")
Recognised = tuple[Layout, list[Grid]]


def _is_for_file(files: list[str], file: str) -> bool:
    patterns = [form for text in files for form in (text, f"*/{text}")]
    return matches_any(file, patterns) or matches_any(PurePosixPath(file).name, patterns)


def _is_for_sheet(layout: Layout, sheet: Sheet) -> bool:
    name = (sheet.name or "").strip()
    return not (layout.sheets and name) or matches_any(name, layout.sheets)


def is_specific(layout: Layout) -> bool:
    """Another goes by known labels alone, which many sheets have."""
    return bool(layout.files or layout.headings or isinstance(layout.header, Corner))


@dataclass
class Library:
    documents: dict[str, tuple[Place, object]] = field(default_factory=dict)
    """The user's, by name. They are checked once the user's regions and aliases are known."""
    layouts: list[Layout] = field(default_factory=list)

    @property
    def files(self) -> set[str]:
        return {place.file for place, _ in self.documents.values()}

    @cached_property
    def all_documents(self) -> dict[str, object]:
        own = {name: document for name, (_, document) in self.documents.items()}
        return own | {name: d for name, d in built_in_documents().items() if name not in own}

    @cached_property
    def independent_layouts(self) -> list[str]:
        """Those whose tables are read the same whatever other files contain."""
        documents = {n: d for n, d in self.all_documents.items() if isinstance(d, dict)}
        fallbacks = [name for name, document in documents.items() if "gives_way" in document]
        return [
            n
            for n, d in documents.items()
            if n not in fallbacks and d.get("extends") not in fallbacks
        ]

    def check(self, vocabulary: Vocabulary, log: Log) -> None:
        for name, document in self.all_documents.items():
            try:
                if name in self.documents:
                    self.layouts.append(parse_layout(document, vocabulary))
                else:
                    self.layouts.append(built_in_layout(name, vocabulary))
            except BadValueError as fault:
                log.reject(self.documents.get(name, (Place(name),))[0], fault)
        # A publisher's codes are surer than the labels of a layout that names no files.
        self.layouts.sort(
            key=lambda one: not (one.only_warns if one.is_built_in else is_specific(one))
        )

    def names_file(self, file: str) -> bool:
        documents = (d for _, d in self.documents.values() if isinstance(d, dict))
        return any(_is_for_file([*_texts(document.get("files"))], file) for document in documents)

    @cached_property
    def words(self) -> set[str]:
        """The keys of all their labels, by which a text file's encoding and delimiter are told."""
        documents = [*(document for _, document in self.documents.values())]
        documents += [document.get("headings") for document in built_in_documents().values()]
        return {label_key(text) for text in _texts(documents) if len(text) > 2}

    def excluding_layout(self, sheet: Sheet, settings: FileSettings) -> str | None:
        """The user's layout whose `sheets` leave out this one, though it has the header."""
        for layout in self.layouts:
            is_meant = not layout.files or _is_for_file(layout.files, sheet.file)
            if (
                is_meant
                and not _is_for_sheet(layout, sheet)
                and find_grids(sheet, layout, settings)
            ):
                return layout.name
        return None

    def recognise(
        self, sheet: Sheet, settings: FileSettings, previous: Layout | None = None
    ) -> Recognised | None:
        """`previous` is the layout of the sheet before, whose table this one may continue."""
        for layout in self.layouts:
            if settings.layout:
                is_meant = settings.layout in (layout.name, layout.extends)
            else:
                is_meant = not layout.files or _is_for_file(layout.files, sheet.file)
            is_meant = is_meant and _is_for_sheet(layout, sheet)
            if is_meant and (grids := find_grids(sheet, layout, settings, previous)):
                is_left = layout.is_built_in and self.excluding_layout(sheet, settings)
                return None if is_left else (layout, grids)
        return None


def gather_layouts(
    files: Sequence[InputFile], is_known: Callable[[str], bool], log: Log
) -> Library:
    """Any YAML file with a line `layout:` of its own is a layout."""
    library = Library()
    for file in files:
        if file.path.suffix.lower() in YAML_SUFFIXES and not is_settings(file):
            try:
                if not _has_layout_line(file):
                    continue
                document = load_yaml(file.path, is_known=is_known)
                name = document.get("layout") if isinstance(document, dict) else None
                if not (name and isinstance(name, str)):
                    raise BadValueError("`layout` must be a name.", "See docs/layouts.md.")
                if name in library.documents:
                    message = (
                        f"the layout {name} is also described in {library.documents[name][0]}."
                    )
                    raise BadValueError(message, "Rename one of them.")
                library.documents[name] = Place(file.name), document
            except BadValueError as fault:
                log.reject(Place(file.name), fault)
    return library


def _has_layout_line(file: InputFile) -> bool:
    try:
        with file.path.open("rb") as opened:
            text = opened.read(100_000).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
    except OSError:
        return False  # reported when the file is opened as any other
    return re.search(rb"^layout\s*:", text, re.MULTILINE) is not None


def _texts(node: object) -> Iterator[str]:
    if isinstance(node, str):
        yield node
    elif isinstance(node, (list, dict)):
        for item in [*node, *node.values()] if isinstance(node, dict) else node:
            yield from _texts(item)


def add_layout_regions(layout: Layout, vocabulary: Vocabulary) -> list[Region]:
    """All that it lists, so that a year which lacks one is partial. The user's own stay."""
    regions = []
    for code, name in layout.labels["region"].new_regions.items():
        if vocabulary.find_name("region", code) != code and not vocabulary.is_reserved(
            "region", code
        ):
            vocabulary.override("region", code, code)
            parent = code[:2] if "-" in code else None
            vocabulary.parents[code] = parent or ""
            if not vocabulary.find_name("region", name):
                vocabulary.add("region", name, code)
            regions.append(Region(code, parent, name, None))
    return regions
