"""The commands about single functions: `eval` and `functions`."""

import difflib
import sys

import click

from xlstruct.cli.output import cell_text, print_table
from xlstruct.core.cells import as_grid
from xlstruct.core.errors import CellError
from xlstruct.core.registry import all_functions, find, search
from xlstruct.core.working import HEADER
from xlstruct.files import CannotRun


@click.command("eval")
@click.argument("formula")
@click.option("--working", is_flag=True, help="Also show the working of each xlstruct call.")
def evaluate(formula: str, working: bool) -> None:
    """Compute one formula, such as "=SNOWLOAD(3.25,45)"."""
    from xlstruct.book.single import evaluate_formula

    value, calls = evaluate_formula(formula)
    for call in calls if working else ():
        steps = call.site.function.working(call.arguments)
        if isinstance(steps, CellError):
            click.echo(f"No working for {steps.reason}")
        else:
            click.echo(call.site.function.name)
            print_table([HEADER, *(step.row() for step in steps)])
        click.echo()
    errors = [cell for row in as_grid(value) for cell in row if isinstance(cell, CellError)]
    if isinstance(value, list):
        print_table(value)
    for reason in dict.fromkeys(map(str, errors)):
        click.echo(reason)
    if not errors and not isinstance(value, list):
        click.echo(cell_text(value))
    sys.exit(1 if errors else 0)


@click.command()
@click.argument("word", default="")
def functions(word: str) -> None:
    """List the functions, or those that mention WORD; describe the one that WORD names."""
    if function := find(word):
        unit = f" [{function.unit}]" if function.unit else ""
        click.echo(f"{function.signature}\n\n{function.summary}{unit}\n")
        print_table([("", parameter.name, parameter.help) for parameter in function.parameters])
        details = (function.notes, function.clause and f"Clause: {function.clause}", f"Example: ={function.example}")
        click.echo("".join(f"\n{detail}\n" for detail in details if detail), nl=False)
    elif found := search(word):
        print_table([(function.name, function.summary) for function in found])
    elif close := difflib.get_close_matches(word.upper(), [known.name for known in all_functions()], cutoff=0.75):
        raise CannotRun(f'no function mentions "{word}"; did you mean {" or ".join(close)}?')
    else:
        raise CannotRun(f'no function mentions "{word}"; `xlstruct functions` lists them all')
