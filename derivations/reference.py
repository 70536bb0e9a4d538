"""Writes docs/reference from the descriptions in the project: `python -m derivations.reference`."""

import re
from collections.abc import Iterator
from pathlib import Path

from airledger.cli.templates import section_on, settings_section
from airledger.project import PROJECT_DIR
from ingest.definitions.input_tables import table_specs
from ingest.opening.safe_yaml import load_packaged_yaml

REFERENCE_DIR = PROJECT_DIR / "docs" / "reference"
MARTS_DIR = PROJECT_DIR / "models" / "marts"
_GENERATED = "`make reference` writes this page from the descriptions in the project."


def pages() -> dict[Path, str]:
    inputs = f"# Every setting and input table\n\n{_GENERATED}\n"
    inputs += f"See [Inputs](../inputs.md) for the rules.\n{settings_section()}"
    return {
        REFERENCE_DIR / "inputs.md": inputs + "".join(map(section_on, table_specs().values())),
        REFERENCE_DIR / "tables.md": "\n".join(_public_tables()) + "\n",
    }


def _public_tables() -> Iterator[str]:
    blocks = (MARTS_DIR / "_columns.md").read_text(encoding="utf-8")
    shared = dict(re.findall(r"{% docs (\w+) %}(.*?){% enddocs %}", blocks, re.DOTALL))

    def one_line(description: str) -> str:
        text = re.sub(r"{{ doc\('(\w+)'\) }}", lambda match: shared[match[1]], description)
        return " ".join(text.split()).replace("|", "\\|")

    models = [
        m for path in MARTS_DIR.rglob("*.yml") for m in load_packaged_yaml(path).get("models", [])
    ]
    yield f"# Every public table\n\n{_GENERATED}\nSee [Tables](../tables.md) for where to start."
    for model in sorted(models, key=lambda model: model["name"]):
        yield f"\n## {model['name']}\n\n{one_line(model['description'])}\n"
        yield "| Column | Type | Content |\n|---|---|---|"
        for column in model["columns"]:
            about = one_line(column["description"])
            yield f"| `{column['name']}` | {column['data_type']} | {about} |"


if __name__ == "__main__":
    REFERENCE_DIR.mkdir(exist_ok=True)
    for page, content in pages().items():
        page.write_text(content, encoding="utf-8")
