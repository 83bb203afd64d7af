"""Pictures of a workbook's printed pages, as Calc computes them: `python -m tools.render BOOK [-o DIR]`."""

import shutil
import subprocess
import tempfile
from pathlib import Path

import click

from tools.calc import Calc, private_office, running
from xlstruct.files import CannotRun, make_folder, write_file


def render(calc: Calc, book: Path, folder: Path, dpi: int, overwrite: bool = False) -> list[Path]:
    """Write `NAME-1.png` and so on into `folder`. With `overwrite`, they replace all the pages that were there."""
    old = [path for path in folder.glob("*.png") if path.stem.rpartition("-")[0] == book.stem]
    old = [path for path in old if path.stem.rpartition("-")[2].isdigit()]
    if old and not overwrite:
        raise CannotRun(f"{old[0]}: already exists; choose another folder, or replace the pages with --force")
    with tempfile.TemporaryDirectory() as scratch:
        pdf = calc.recalculated(book, Path(scratch, "book.pdf"), "calc_pdf_Export")
        subprocess.run(["pdftoppm", "-r", str(dpi), "-png", pdf, Path(scratch, "page")], check=True)
        make_folder(folder)
        pages = []
        for number, picture in enumerate(sorted(Path(scratch).glob("page*.png")), 1):
            pages.append(folder / f"{book.stem}-{number}.png")
            write_file(pages[-1], picture.read_bytes(), overwrite=overwrite)
    for path in set(old) - set(pages):
        path.unlink()
    return pages


@click.command(help="Recompute each workbook in LibreOffice Calc, write its pages as PNG files, and print their paths.")
@click.argument("books", nargs=-1, required=True, type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("-o", "folder", type=click.Path(path_type=Path), metavar="DIR", help="Default: a new temporary folder.")
@click.option("--dpi", type=click.IntRange(20, 600), default=80, show_default=True)
@click.option("--force", is_flag=True, help="Replace the workbook's earlier pages in that folder.")
def main(books: tuple[Path, ...], folder: Path | None, dpi: int, force: bool) -> None:
    if not shutil.which("pdftoppm"):
        raise click.ClickException("pdftoppm was not found; install poppler")
    folder = folder or Path(tempfile.mkdtemp(prefix="xlstruct-pages-"))
    try:
        with tempfile.TemporaryDirectory() as profile, running(private_office(Path(profile))) as calc:
            for book in books:
                click.echo("\n".join(map(str, render(calc, book, folder, dpi, force))))
    except (CannotRun, RuntimeError) as failure:
        raise click.ClickException(str(failure)) from None


if __name__ == "__main__":
    main()
