"""The parts of `ingest/` import in one direction."""

import ast

import pytest

from tests.support import ROOT

ORDER = {
    "ingest": (
        *("problems", "labels", "records", "opening", "cleaning", "resolving", "definitions"),
        *("writing", "recognising", "load"),
    ),
    "ingest.recognising": (
        *("context", "tables", "balances", "statistics", "health", "drafting", "preparation"),
        "readers",
    ),
}


def imported_names(path):
    """Imports inside functions count too."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("package", ORDER)
def test_each_part_imports_only_the_parts_before_it(package):
    folder, order = ROOT.joinpath(*package.split(".")), ORDER[package]
    for path in set(folder.rglob("*.py")) - {folder / "__init__.py"}:
        part = path.relative_to(folder).parts[0].removesuffix(".py")
        assert part in order, f"give {part} its place in ORDER"
        later = [f"{package}.{other}." for other in order[order.index(part) + 1 :]]
        forbidden = ("airledger.", *later)
        assert not [name for name in imported_names(path) if f"{name}.".startswith(forbidden)], path
