"""A private LibreOffice with the add-in, for tests, benchmarks and pictures. It leaves the user's own alone."""

import contextlib
import dataclasses
import json
import os
import secrets
import signal
import subprocess
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from xlstruct.hosts.calc import addin, extension
from xlstruct.hosts.calc.office import Office

XLSX = "Calc MS Excel 2007 XML"

_TIMEOUT = 300


def private_variables(folder: Path) -> dict[str, str]:
    """The environment variables that keep LibreOffice's profile, and its extensions for all users, in `folder`."""
    return {
        "UserInstallation": (folder / "profile").as_uri(),
        "UNO_SHARED_PACKAGES_CACHE": (folder / "shared").as_uri(),
    }


def private_office(folder: Path, time_limit: float = extension.TIME_LIMIT) -> Office:
    found = addin.usable_office()
    office = dataclasses.replace(found, environment={**found.environment, **private_variables(folder)})
    addin.install(office, time_limit)
    return office


@dataclasses.dataclass
class Calc:
    process: subprocess.Popen[bytes]
    driver: subprocess.Popen[str]

    def do(self, method: str, *arguments: Any) -> Any:
        """Call a method of `calc_driver.Driver`."""
        assert self.driver.stdin and self.driver.stdout
        watchdog = threading.Timer(_TIMEOUT, self.driver.kill)
        watchdog.start()
        try:
            print(json.dumps([method, *arguments]), file=self.driver.stdin, flush=True)
            reply = json.loads(self.driver.stdout.readline() or '{"failure": "no answer"}')
        finally:
            watchdog.cancel()
        if "failure" in reply:
            raise RuntimeError(f"Calc could not {method} {arguments}: {reply['failure']}")
        return reply["result"]

    def recalculated(self, source: Path, target: Path, filter_name: str = XLSX) -> Path:
        """Open a workbook, compute every formula anew, and save it."""
        self.do("open", source.resolve().as_uri())
        self.do("recalculate")
        self.do("save", target.resolve().as_uri(), filter_name)
        return target


@contextlib.contextmanager
def running(office: Office) -> Iterator[Calc]:
    """Calc without a window, driven through a named pipe. On Linux and macOS only."""
    pipe = f"xlstruct-{secrets.token_hex(6)}"
    folder = office.soffice.parent
    bundled = (path for path in (folder / "python", folder.parent / "Resources" / "python") if path.is_file())
    command = [str(office.soffice), "--headless", "--norestore", f"--accept=pipe,name={pipe};urp;"]
    script = [next(bundled, Path("/usr/bin/python3")), Path(__file__).with_name("calc_driver.py"), Path(pipe)]
    with (
        subprocess.Popen(command, env=office.environment, process_group=0) as process,
        subprocess.Popen(
            script, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, env=office.environment
        ) as driver,
    ):
        try:
            yield Calc(process, driver)
        finally:
            try:
                driver.communicate(timeout=60)
                process.wait(60)
            except subprocess.TimeoutExpired:
                driver.kill()
                os.killpg(process.pid, signal.SIGKILL)
