"""The list of templates, found by importing this package's modules."""

import functools
import importlib
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass

import xlstruct.templates
from xlstruct.core import BadInput, Keywords
from xlstruct.files import CannotRun
from xlstruct.templates.kit.book import Book, build


@dataclass(frozen=True)
class Template:
    name: str
    folder: str
    """Where it stands under `workbooks/`: the name of its module's package."""
    title: str
    source: str
    lay_out: Callable[[Book], None]
    computed: bool

    @property
    def summary(self) -> str:
        return " ".join((self.lay_out.__doc__ or "").split())

    def build(self) -> bytes:
        return build(self.title, self.summary, self.source, self.lay_out, self.computed)


_templates: dict[str, Template] = {}


def template(title: str, source: str = "", computed: bool = True) -> Callable[[Callable[[Book], None]], Template]:
    """Declare the workbook that a function lays out. `roof_beam` makes "roof-beam"; its docstring is the summary."""

    def declare(lay_out: Callable[[Book], None]) -> Template:
        name, folder = lay_out.__name__.replace("_", "-"), "/".join(lay_out.__module__.split(".")[2:-1])
        _templates[name] = Template(name, folder, title, source, lay_out, computed)
        return _templates[name]

    return declare


@functools.cache
def all_templates() -> list[Template]:
    for module in pkgutil.walk_packages(xlstruct.templates.__path__, "xlstruct.templates."):
        importlib.import_module(module.name)
    return sorted(_templates.values(), key=lambda found: (found.folder, found.name))


def find_template(name: str) -> Template:
    """The template that `name` means; it may be written with its folder, or with ".xlsx"."""
    paths = {f"{found.folder}/{found.name}": found.name for found in all_templates()}
    names = Keywords(*paths.values(), aliases=paths)
    try:
        return _templates[names(name.removesuffix(".xlsx"))]
    except BadInput as error:
        raise CannotRun(f"the template {error.reason}") from None
