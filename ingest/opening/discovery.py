"""Finds the input files, and gives each a name that does not depend on this machine."""

import filecmp
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from pathlib import Path

from ingest.opening.archives import unpack
from ingest.problems import BadValueError, Log, Place

SOURCE_RECORD_SUFFIX = ".source.json"
"""Of the file beside a download that says where it came from. It is no input."""


@dataclass(frozen=True)
class InputFile:
    path: Path
    name: str
    """The path from the input argument on: `yearbook_2007/3.xls`."""
    archive: Path | None = None
    """The zip file that it was unpacked from."""
    fault: BadValueError | None = None
    """Why an archive could not be unpacked. That matters only if it is not to be skipped."""

    @property
    def is_lock(self) -> bool:
        """Excel's, which it may not let be read."""
        return self.path.name.startswith("~$")


Match = tuple[str, str, str]
"""A settings file, one of its patterns, and a file that the pattern names."""


@dataclass(frozen=True)
class FoundInputs:
    files: list[InputFile]
    given: list[str]
    """What the user named."""
    matches: set[Match] | None = None
    """Of a release's inputs, which are no longer where their settings' patterns point."""


def matches_any(name: str, patterns: Iterable[str]) -> bool:
    return any(name == pattern or fnmatchcase(name, pattern) for pattern in patterns)


def find_inputs(
    inputs: Sequence[Path], excluded: Sequence[Path] = (), unpack_into: Path | None = None
) -> FoundInputs:
    log = Log()
    files = find_files(inputs, excluded, log)
    log.stop_on_errors()
    if unpack_into:
        files = _with_members(files, unpack_into)
    return FoundInputs(files, [str(path) for path in inputs])


def _with_members(files: list[InputFile], folder: Path) -> list[InputFile]:
    """An archive is often next to what was unpacked from it, which counts once."""
    found = [file for file in files if file.path.suffix.lower() != ".zip"]
    for number, archive in enumerate(file for file in files if file.path.suffix.lower() == ".zip"):
        try:
            members = unpack(archive.path, folder / str(number))
        except BadValueError as fault:
            found.append(replace(archive, fault=fault))
            continue
        namesakes = [file.path for file in found if file.path.is_file()]
        found += [
            InputFile(path, f"{archive.name}/{name}", archive.path)
            for name, path in members.items()
            if not any(
                other.name == path.name and filecmp.cmp(path, other, shallow=False)
                for other in namesakes
            )
        ]
    return sorted(found, key=lambda file: file.name)


def find_files(inputs: Sequence[Path], excluded: Sequence[Path], log: Log) -> list[InputFile]:
    """Every file once, in an order that the order of the arguments does not change."""
    paths: dict[Path, tuple[Path, int]] = {}
    shut_out = {path.resolve() for path in excluded}
    for given in inputs:
        if not given.exists():
            log.error(Place(str(given)), "no such file or folder.", "Check the path.")
            continue
        root = given.resolve() if given.is_dir() else given.parent.resolve() / given.name
        for path in _walk(root, shut_out, set(), log):
            depth = len(path.parts) - len(root.parts) + 1
            paths.setdefault(path.resolve(), (path, depth))
    return sorted(_named(dict(paths.values())), key=lambda file: file.name)


def _walk(path: Path, excluded: set[Path], visited: set[Path], log: Log) -> Iterator[Path]:
    target = path.resolve()
    if target in excluded or target in visited:
        return
    if path.is_dir():
        visited.add(target)
        try:
            children = sorted(path.iterdir())
        except OSError as error:
            log.error(Place(str(path)), f"cannot be listed: {error.strerror}.", "Check its rights.")
            return
        for child in children:
            is_aside = child.name == "__MACOSX" or child.name.endswith(SOURCE_RECORD_SUFFIX)
            if not (child.name.startswith(".") or is_aside):
                yield from _walk(child, excluded, visited, log)
    elif path.is_file() or not path.exists():  # a broken link is reported when it is read
        yield path


def _named(depths: dict[Path, int]) -> list[InputFile]:
    """Lengthen names by their parent folders until no two are alike."""
    while True:
        names = {path: "/".join(path.parts[1:][-depth:]) for path, depth in depths.items()}
        counts = Counter(names.values())
        clashes = [path for path, name in names.items() if counts[name] > 1]
        if not any(depths[path] < len(path.parts) for path in clashes):
            return [InputFile(path, _printable(name)) for path, name in names.items()]
        for path in clashes:
            depths[path] += 1


def _printable(name: str) -> str:
    """Archives from Windows often unpack to file names that are not UTF-8."""
    return name.encode("utf-8", "surrogateescape").decode("utf-8", "backslashreplace")
