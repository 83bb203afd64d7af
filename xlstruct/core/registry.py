"""The registry: every worksheet function, declared once, for every host, the manual and the tests."""

import functools
import importlib
import inspect
import pkgutil
from collections.abc import Callable, Iterator
from typing import Any, TypeVar, cast

from xlstruct.core.cells import to_result
from xlstruct.core.function import Function
from xlstruct.core.keywords import Keywords
from xlstruct.core.working import conclude, recording

PACKAGES = ("actions", "combinations", "reliability", "analysis", "members", "core")
"""Searched in this order, and only as far as a name needs, so that one call does not import everything."""

_functions: dict[str, Function] = {}

F = TypeVar("F", bound=Callable[..., Any])


def worksheet_function(
    name: str, *, example: str, unit: str = "", clause: str = "", max_calls: int = Function.USUAL_MAX_CALLS
) -> Callable[[F], F]:
    """Register a function under `name`. Called from Python, it checks its arguments as it does for a cell.

    Its docstring is for users: the first paragraph is the Function Wizard's help, and the rest goes into the manual.
    """

    def register(implementation: F) -> F:
        if name in _functions:
            raise ValueError(f"{name} is declared twice")
        function = _functions[name] = Function(name, implementation, unit, clause, example, max_calls)

        @functools.wraps(implementation)
        def checked(*args: Any, **kwargs: Any) -> Any:
            if kwargs:
                bound = inspect.signature(implementation).bind(*args, **kwargs)
                args = tuple(bound.arguments.get(parameter.name) for parameter in function.parameters)
            result = implementation(*function.read(args))
            if recording():
                conclude(name, to_result(result), unit, clause)
            return result

        return cast(F, checked)

    return register


def find(name: str) -> Function | None:
    """The function of this name, in any case."""
    name = name.upper()
    if name not in _functions:
        for _ in _load():
            if name in _functions:
                break
    return _functions.get(name)


def lookup(name: str) -> Function:
    """The function of this name, however it is spelt; an unknown one is an error that names the nearest."""
    return find(name) or _functions[Keywords(*(function.name for function in all_functions()))(name)]


def all_functions() -> list[Function]:
    """Every function, by package and then by name."""
    for _ in _load():
        pass
    order = {name.capitalize(): index for index, name in enumerate(PACKAGES)}
    return sorted(_functions.values(), key=lambda function: (order.get(function.group, -1), function.name))


def search(word: str) -> list[Function]:
    """The functions whose name, group, summary or clause holds `word`."""
    word = word.casefold()
    return [f for f in all_functions() if word in f"{f.name} {f.group} {f.summary} {f.clause}".casefold()]


def _load() -> Iterator[None]:
    """Import the packages' modules, pausing after each package."""
    for package in PACKAGES:
        _import_package(package)
        yield


@functools.cache
def _import_package(name: str) -> None:
    package = importlib.import_module(f"xlstruct.{name}")
    for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
        importlib.import_module(module.name)
