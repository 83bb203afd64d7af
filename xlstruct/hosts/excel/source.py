"""The add-in's VBA: the fixed modules in `vba/`, filled in, and the wrappers and help generated from the registry."""

import re
from importlib import resources
from string import Template

from xlstruct.core.function import Function
from xlstruct.core.registry import all_functions
from xlstruct.hosts.excel.names import vba_names
from xlstruct.hosts.excel.python import Python, dll_name
from xlstruct.hosts.wizard import wizard_text

ERROR_NUMBERS = {
    "#NULL!": 2000,
    "#DIV/0!": 2007,
    "#VALUE!": 2015,
    "#REF!": 2023,
    "#NAME?": 2029,
    "#NUM!": 2036,
    "#N/A": 2042,
    "#SPILL!": 2045,
    "#CALC!": 2050,
}


def modules(python: Python) -> dict[str, str]:
    """Each module's source, by its file name. All of it is ASCII, so that no code page matters."""
    functions = all_functions()
    fields = {
        "dll32": dll_name(32),
        "dll64": dll_name(64),
        "dll32_path": _string(python.dll(32)),
        "dll64_path": _string(python.dll(64)),
        "server_command": _string(python.server_command),
        "error_cases": "\n".join(f'        Case "{code}": Restored = CVErr({n})' for code, n in ERROR_NUMBERS.items()),
        "function_cases": "\n".join(f'        Case "{function.name}": IsOurs = True' for function in functions),
    }
    folder = resources.files(__package__) / "vba"
    fixed = sorted(folder.iterdir(), key=lambda file: file.name)
    return {
        **{file.name: _Fields(file.read_text(encoding="ascii")).substitute(fields) for file in fixed},
        "XsFunctions.bas": "Option Explicit\n" + "".join(map(_wrapper, functions)),
        "XsHelp.bas": _help(functions),
    }


class _Fields(Template):
    delimiter = "@"


def _wrapper(function: Function) -> str:
    names = vba_names(function)
    declared = [
        f"ParamArray {name}() As Variant"
        if p.shape == "rest"
        else f"{'' if p.required else 'Optional '}{name} As Variant"
        for name, p in zip(names, function.parameters, strict=True)
    ]
    if function.parameters and function.parameters[-1].shape == "rest":
        # VBA does not let a ParamArray be passed on by reference, so it is copied first.
        body = f"    Dim rest As Variant\n    rest = {names[-1]}\n"
        arguments = f"XsJoin(Array({', '.join(names[:-1])}), rest)"
    else:
        body, arguments = "", f"Array({', '.join(names)})"
    return (
        f"\nPublic Function {function.name}({', '.join(declared)}) As Variant\n{body}"
        f'    {function.name} = XsCall("{function.name}", {arguments})\nEnd Function\n'
    )


def _help(functions: list[Function]) -> str:
    """One procedure for each function, since VBA limits a procedure's size."""
    calls = "".join(f"    Describe_{function.name}\n" for function in functions)
    source = "Option Explicit\nOption Private Module\n\n"
    source += f"Public Sub XsDescribeFunctions()\n    On Error Resume Next\n{calls}End Sub\n"
    for function in functions:
        options = [
            f'Macro:="{function.name}"',
            'Category:="xlstruct"',
            f"Description:={_string(wizard_text(function))}",
        ]
        source += f"\nPrivate Sub Describe_{function.name}()\n"
        if function.parameters:
            source += f"    Dim texts(1 To {len(function.parameters)}) As String\n"
            source += "".join(f"    texts({n}) = {_string(p.help)}\n" for n, p in enumerate(function.parameters, 1))
            options.append("ArgumentDescriptions:=texts")
        source += f"    Application.MacroOptions {', '.join(options)}\nEnd Sub\n"
    return source


def _string(text: str) -> str:
    """A VBA expression for any text."""
    pieces = []
    for plain, other in re.findall(r"([ -~]+)|(.)", text, re.DOTALL):
        units = memoryview(other.encode("utf-16-le")).cast("H")
        pieces += ['"' + plain.replace('"', '""') + '"'] if plain else [f"ChrW({unit})" for unit in units]
    lines = [" & ".join(pieces[start : start + 20]) for start in range(0, len(pieces), 20)]
    return " & _\n        ".join(lines) or '""'
