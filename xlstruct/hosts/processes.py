"""Starting xlstruct's own Python, and running other programs."""

import site
import subprocess
import sys
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path


def user_site_in_use() -> str | None:
    """Where `pip install --user` puts packages, if this Python looks there. Isolated mode would not."""
    folder = site.getusersitepackages()
    return folder if Path(folder) in map(Path, sys.path) else None


def isolated(executable: str, user_site: str | None, code: str) -> list[str]:
    """The command that runs `code` so that no workbook's folder and no environment variable can add code."""
    if user_site:
        code = f"import site; site.addsitedir({user_site!a}); {code}"
    return [executable, "-I", "-c", code]


def run(
    command: Sequence[str | Path], timeout: float, environment: Mapping[str, str] | None = None
) -> tuple[bool, str]:
    """Whether the command succeeded, and what it printed. It raises what `subprocess.run` raises.

    A file takes the output, since a server or an office that the command starts would hold a pipe open.
    """
    with tempfile.TemporaryFile() as file:
        done = subprocess.run(
            command, stdin=subprocess.DEVNULL, stdout=file, stderr=file, env=environment, timeout=timeout
        )
        file.seek(0)
        output = file.read().replace(b"\0", b"")  # unopkg may write UTF-16 on Windows
    return done.returncode == 0, output.decode(errors="replace")
