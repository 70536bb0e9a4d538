"""Keeps a library from loading slow modules that our use of it does not need."""

import importlib
import sys
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from types import ModuleType
from typing import Any


def hidden(*names: str) -> AbstractContextManager[None]:
    """Meanwhile these optional modules seem not to be installed."""
    return _replaced(dict.fromkeys(names))


def deferred(*names: str) -> AbstractContextManager[None]:
    """Whatever imports these modules meanwhile loads them only when it first uses them."""
    return _replaced({name: _Deferred(name) for name in names})


class _Deferred(ModuleType):
    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]
        return getattr(importlib.import_module(self.__name__), name)


@contextmanager
def _replaced(modules: Mapping[str, Any]) -> Iterator[None]:
    unloaded = {name: module for name, module in modules.items() if name not in sys.modules}
    sys.modules.update(unloaded)
    try:
        yield
    finally:
        for name, module in unloaded.items():
            if name in sys.modules and sys.modules[name] is module:
                del sys.modules[name]
