"""YAML as plain text, lists and mappings. It builds no objects, and `NO` stays a country."""

import difflib
import re
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any

import yaml

from ingest.opening import limits
from ingest.opening.encodings import decoded
from ingest.problems import BadValueError

_COMMENT = re.compile(rb"(?:^|\s)#[^\"']*$|^\s*#.*")
_WORDS = re.compile(r"[^:{}\[\]\"'#]+")
_ADVICE = 'Mend that line. A label with ": " or " #" in it needs quotation marks.'


class _StrictLoader(yaml.BaseLoader):
    def construct_mapping(self, node: Any, deep: bool = False) -> Any:
        seen = set()
        for key, _ in node.value:
            if isinstance(key.value, str):
                if key.value in seen:
                    problem = f'"{key.value}" is given twice'
                    raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
                seen.add(key.value)
        return super().construct_mapping(node, deep)


def load_yaml(
    path: Path, may_repeat_keys: bool = False, is_known: Callable[[str], bool] = lambda word: False
) -> object:
    try:
        limits.check_limit(path.stat().st_size, limits.YAML_BYTES, "bytes of YAML")
        loader = yaml.BaseLoader if may_repeat_keys else _StrictLoader
        document = yaml.load(_text_of(path.read_bytes(), is_known), Loader=loader)
    except RecursionError as error:
        raise BadValueError("cannot be read as YAML: it is nested too deeply.", _ADVICE) from error
    except (OSError, yaml.YAMLError) as error:
        raise BadValueError(f"cannot be read as YAML: {error}", _ADVICE) from error
    _check_unfolded_size(document)
    return document


def _text_of(content: bytes, is_known: Callable[[str], bool]) -> str:
    """Its comments may be in any encoding. Other text must be UTF-8, or contain known words."""
    decoding = decoded(content, None, lambda line: any(map(is_known, _WORDS.findall(line))))
    if decoding and not (decoding.is_assumed or decoding.bad_line):
        return decoding.text
    lines = [_COMMENT.sub(b"", line) for line in content.splitlines()]
    for number, line in enumerate(lines, 1):
        if not line.isascii():
            raise BadValueError(f"line {number} is not UTF-8.", "Save the file as UTF-8.")
    return b"\n".join(lines).decode()


def load_packaged_texts(path: Path) -> dict[str, Any]:
    """As `load_yaml` gives it, by the parser in C where there is one."""
    return dict(yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


def load_packaged_yaml(path: Path) -> dict[str, Any]:
    """With its numbers and booleans, and by the parser in C where there is one."""
    return dict(yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)))


def _check_unfolded_size(document: object) -> None:
    """A few aliases of aliases would fill any memory, once they are printed or walked."""
    waiting, size = [document], 0
    while waiting:
        node = waiting.pop()
        size += len(node) if isinstance(node, (str, list, dict)) else 0
        limits.check_limit(size, limits.YAML_BYTES, "characters of YAML, with its aliases unfolded")
        if isinstance(node, (list, dict)):
            waiting += node.values() if isinstance(node, dict) else node


def as_mapping(node: object, advice: str, keys: Collection[str] | None = None) -> dict[str, Any]:
    if not node:
        return {}
    if not isinstance(node, dict):
        raise BadValueError(f'"{node}" stands where `key: value` lines belong.', advice)
    for key in node:
        if keys is not None and key not in keys:
            hint = "".join(f' Did you mean "{k}"?' for k in difflib.get_close_matches(key, keys, 1))
            raise BadValueError(f'unknown key "{key}".{hint}', f"Use: {', '.join(keys)}.")
    return node
