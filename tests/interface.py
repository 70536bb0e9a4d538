"""Describes what a program can call. As a script, it describes the checkout that it is run in."""

import argparse
import importlib
import inspect
import json
import pkgutil
import sys
from unittest import mock

FUNCTIONS = {"airledger.build": "build", "airledger.cli": "main", "ingest.load": "load_inputs"}
WHOLE = ("airledger.errors", "airledger.kernels", "airledger.simulation")


def _public(module):
    """Its own functions and classes."""
    return [
        name
        for name, value in vars(module).items()
        if name[0] != "_" and getattr(value, "__module__", None) == module.__name__
        if callable(value)
    ]


def promised_names():
    """Each as `module:name`, or `module:Class.member`."""
    package = importlib.import_module("airledger")
    names = [f"{module}:{name}" for module, name in FUNCTIONS.items()]
    names += [f"airledger:{name}" for name in getattr(package, "__all__", ())]
    for top in map(importlib.import_module, WHOLE):
        below = pkgutil.walk_packages(getattr(top, "__path__", []), f"{top.__name__}.")
        for module in (top, *(importlib.import_module(found.name) for found in below)):
            for name in _public(module):
                value = getattr(module, name)
                members = vars(value).items() if inspect.isclass(value) else ()
                names.append(f"{module.__name__}:{name}")
                names += [
                    f"{module.__name__}:{name}.{member}"
                    for member, body in members
                    if member[0] != "_" and (inspect.isroutine(body) or isinstance(body, property))
                ]
    return names


def parameters(name):
    """Each one's name, its kind, and whether it is needed. For an error, the classes it is of."""
    value = pkgutil.resolve_name(name)
    if inspect.isclass(value) and issubclass(value, Exception):
        return [[base.__name__, "BASE", False] for base in value.__mro__]
    if not callable(value):
        return []
    return [
        [one.name, one.kind.name, one.default is one.empty and "VAR_" not in one.kind.name]
        for one in inspect.signature(value).parameters.values()
    ]


def parser():
    """The one that `main` makes."""
    from airledger.cli import main

    def give_up(self, *arguments):
        raise LookupError(self)

    with mock.patch.object(argparse.ArgumentParser, "parse_args", give_up):
        try:
            main([])
        except LookupError as stop:
            return stop.args[0]


def commands():
    """Each command's arguments: by position, and by every spelling that argparse takes."""
    top = parser()
    [choice] = [a for a in top._actions if isinstance(a, argparse._SubParsersAction)]
    return {name: _arguments(one) for name, one in ({"": top} | choice.choices).items()}


def _arguments(parser):
    flags = parser._option_string_actions
    spellings = {}
    for prefix in {flag[:n] for flag in flags if flag[:2] == "--" for n in range(3, len(flag))}:
        matches = [flag for flag in flags if flag.startswith(prefix)]
        if len(matches) == 1:
            spellings[prefix] = flags[matches[0]]
    positions = enumerate(a for a in parser._actions if not a.option_strings)
    return {
        name: {
            "means": action.dest if action.option_strings else None,
            "n_values": action.nargs,
            "default": str(action.default),
            "choices": action.choices and list(action.choices),
            "is_required": action.required and action.nargs not in ("*", "?"),
        }
        for name, action in (spellings | flags | {str(n): a for n, a in positions}).items()
    }


if __name__ == "__main__":
    sys.path[0] = "."
    functions = {name: parameters(name) for name in promised_names()}
    code = importlib.import_module("airledger").__file__
    json.dump({"code": code, "functions": functions, "commands": commands()}, sys.stdout)
