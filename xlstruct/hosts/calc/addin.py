"""Installing and removing the extension, through LibreOffice's own `unopkg`."""

import os
import re
import sys
import tempfile
from pathlib import Path

from xlstruct.files import CannotRun, make_folder, write_file
from xlstruct.hosts.calc import extension
from xlstruct.hosts.calc.office import NOT_FOUND, Office, find_office

FILE_NAME = "xlstruct.oxt"


def for_all_users() -> bool:
    """unopkg lets root install only for all users."""
    return sys.platform != "win32" and os.geteuid() == 0


def usable_office() -> Office:
    office = find_office()
    if not office:
        raise CannotRun("; ".join(NOT_FOUND))
    if obstacle := office.obstacle():
        raise CannotRun("; ".join(obstacle))
    return office


def write(folder: Path, time_limit: float = extension.TIME_LIMIT) -> Path:
    """Write the extension into `folder`. An earlier one there is replaced."""
    make_folder(folder)
    write_file(folder / FILE_NAME, extension.build(time_limit), overwrite=True)
    return folder / FILE_NAME


def install(office: Office, time_limit: float = extension.TIME_LIMIT) -> None:
    with tempfile.TemporaryDirectory() as folder:
        office.unopkg("add", "--force", *_scope(), write(Path(folder), time_limit))


def uninstall(office: Office) -> bool:
    """Whether there was anything to remove."""
    if _listed_version(office, _scope()):
        office.unopkg("remove", *_scope(), extension.IDENTIFIER)
        return True
    if installed_version(office):
        raise CannotRun("the Calc add-in is installed for all users, so only an administrator can remove it")
    return False


def installed_version(office: Office) -> str | None:
    """The version that Calc loads: the user's own goes before the one for all users."""
    return _listed_version(office, _scope()) or (None if for_all_users() else _listed_version(office, ["--shared"]))


def _scope() -> list[str]:
    return ["--shared"] if for_all_users() else []


def _listed_version(office: Office, scope: list[str]) -> str | None:
    listed = re.search(
        rf"Identifier: {re.escape(extension.IDENTIFIER)}\s+Version: (\S+)", office.unopkg("list", *scope)
    )
    return listed[1] if listed else None
