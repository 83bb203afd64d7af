"""Sections by name: catalogue profiles, and shapes given by their dimensions."""

import functools
import re
from collections.abc import Callable

from xlstruct.core import BadInput, Cell, Keywords, OutOfRange
from xlstruct.core.cells import show
from xlstruct.members.data import read_csv, read_toml
from xlstruct.members.sections.shapes import Section

_ROLLED = read_csv("sections/rolled.csv")
_HOLLOW = read_toml("sections/hollow.toml")
_SMALLEST, _LARGEST = 0.1, 100_000

FAMILIES = Keywords("IPE", "HEA", "HEB", *_HOLLOW)

_NUMBER = r"[0-9]+(?:\.[0-9]+)?"
_NAME = re.compile(rf"([A-Z]*)({_NUMBER}(?:X{_NUMBER})*)([A-Z]*)")
_SPELLING = str.maketrans({"×": "X", "*": "X", ",": ".", "Ø": ""} | dict.fromkeys("‐‑–−", "-"))
_GAPS = re.compile(r"(?<![0-9\s])\s+|\s+(?![0-9\s])|(?<=[A-Z])(?<!X)[-_]|[-_](?=[A-Z])")
"""Spaces, except between two numbers; and hyphens, except as a sign."""
_EXAMPLES = '"IPE 240", "HEB 300", "SHS 80x80x4", "RHS 200x100x8", "CHS 244.5x10", "I 300x200x6x12" or "RECT 300x210"'


def read_section(cell: Cell) -> Section:
    section = _parse(cell) if isinstance(cell, str) and len(cell) <= 80 else None
    if section is None:
        raise BadInput(f"{show(cell)} is not a section; write it like {_EXAMPLES}")
    return section


def section_names(family: str) -> list[str]:
    """The sizes of one family, in the catalogue's order."""
    if family in _HOLLOW:
        return [f"{family} {size}x{t:g}" for size, walls in _HOLLOW[family].items() for t in walls]
    return [name for name in _ROLLED if name.startswith(family)]


@functools.lru_cache(maxsize=4096)
def _parse(text: str) -> Section | None:
    if re.search(r",[0-9]{3}", text):
        raise BadInput(f"the comma in {show(text)} could mark thousands or decimals: leave it out, or use a point")
    match = _NAME.fullmatch(_GAPS.sub("", text.upper().translate(_SPELLING)).removesuffix("MM"))
    if not match:
        return None
    family, sizes = (match[1] + match[3]).removeprefix("HF"), [float(size) for size in match[2].split("X")]
    if family in ("IPE", "HEA", "HEB") and len(sizes) == 1:
        return _catalogued(family, sizes[0])
    kind = family.removeprefix("CF") if family.endswith("HS") else family
    if kind not in _BY_DIMENSIONS:
        return None
    if kind == "SHS" and len(sizes) == 2:
        sizes.insert(0, sizes[0])
    name = f"{family} {'x'.join(f'{size:g}' for size in sizes)}"
    dimensions, build = _BY_DIMENSIONS[kind]
    if len(sizes) != len(dimensions.split(" x ")) or (kind == "SHS" and sizes[0] != sizes[1]):
        raise BadInput(f"{name} must be written as {family} {dimensions}")
    if not all(_SMALLEST <= size <= _LARGEST for size in sizes):
        raise OutOfRange(f"each dimension of {name} must be from {_SMALLEST} to {_LARGEST} mm")
    return build(name, *sizes)


def _catalogued(family: str, size: float) -> Section:
    name = f"{family} {size:g}"
    if name not in _ROLLED:
        nearest = sorted(section_names(family), key=lambda other: abs(float(other.split()[1]) - size))
        raise BadInput(f'there is no {name}; the nearest are "{nearest[0]}" and "{nearest[1]}"')
    return _i_section(name, *_ROLLED[name].values())


def _i_section(name: str, h: float, b: float, tw: float, tf: float, r: float = 0) -> Section:
    if 2 * (tf + r) >= h or tw + 2 * r >= b or tf >= b:
        raise OutOfRange(f"{name} leaves no web or no flange: the order is depth, width, web, flange")
    if r and tw > tf:
        raise OutOfRange(f"the web of {name} is thicker than its flange: the order is depth, width, web, flange")
    return Section(name, "I", h, b, tw, tf, r)


def _box(name: str, h: float, b: float, t: float) -> Section:
    cold_formed = name.startswith("CF")
    radii = read_toml("sections/corners.toml")["cold formed" if cold_formed else "hot finished"]
    outer, inner = next((row["outer"] * t, row["inner"] * t) for row in radii if t <= row["t_max"])
    if 2 * (t + inner) > min(h, b):
        raise OutOfRange(f"the wall of {name} is too thick for its sides and corners")
    return Section(name, "box", h, b, t, t, outer, inner, cold_formed)


def _tube(name: str, d: float, t: float) -> Section:
    if 2 * t >= d:
        raise OutOfRange(f"the wall of {name} must be less than half its diameter")
    return Section(name, "tube", d, d, t, t, d / 2, cold_formed=name.startswith("CF"))


def _solid(name: str, b: float, h: float) -> Section:
    return Section(name, "solid", h, b, min(b, h), min(b, h))


_BY_DIMENSIONS: dict[str, tuple[str, Callable[..., Section]]] = {
    "SHS": ("side x side x wall", _box),
    "RHS": ("depth x width x wall", _box),
    "CHS": ("diameter x wall", _tube),
    "I": ("depth x width x web x flange", _i_section),
    "ROLLED": ("depth x width x web x flange x root radius", _i_section),
    "RECT": ("width x depth", _solid),
}
