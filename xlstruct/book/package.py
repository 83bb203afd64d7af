"""The zip file that a workbook is, and the relationships between its parts."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote

from lxml import etree

from xlstruct.files import CannotRun

_OLE_SIGNATURE = bytes.fromhex("d0cf11e0a1b11ae1")


@dataclass(frozen=True, slots=True)
class Relationship:
    id: str
    kind: str
    """The last word of its type, such as "worksheet"."""
    target: str
    """The name of a part, or an address outside the package."""


class Package:
    """The parts of one file, unpacked in memory. `label` names the file in messages."""

    def __init__(self, data: bytes, label: str) -> None:
        self.label = label
        if not data:
            raise self.refusal("the file is empty")
        if data.startswith(_OLE_SIGNATURE):
            encrypted = "EncryptedPackage".encode("utf-16-le") in data
            raise self.refusal(
                "it is encrypted; save it without a password" if encrypted else "it is .xls; save as .xlsx"
            )
        if not data.startswith(b"PK"):
            raise self.refusal("it is not an .xlsx workbook")
        try:
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                self._entries = archive.infolist()
                self.parts = {entry.filename: archive.read(entry) for entry in self._entries}
        except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError):
            raise self.refusal("the file is truncated or damaged") from None
        if self.parts.get("mimetype", b"").startswith(b"application/vnd.oasis"):
            raise self.refusal("it is an OpenDocument file; save it as .xlsx")

    @classmethod
    def open(cls, path: Path) -> "Package":
        try:
            return cls(path.read_bytes(), str(path))
        except OSError as error:
            raise CannotRun(f"{path}: cannot be read: {error.strerror}") from None

    def refusal(self, cause: str) -> CannotRun:
        return CannotRun(f"{self.label}: {cause}")

    def read(self, name: str) -> bytes:
        if name not in self.parts:
            raise self.refusal(f"the workbook is damaged: its part {name} is missing")
        return self.parts[name]

    def xml(self, name: str) -> etree._Element:
        try:
            return etree.fromstring(self.read(name), etree.XMLParser(resolve_entities=False, no_network=True))
        except etree.XMLSyntaxError as error:
            raise self.refusal(f"the workbook is damaged: {name}: {error.msg}") from None

    def relationships(self, part: str) -> Iterator[Relationship]:
        """What a part points to; the package's own relationships if `part` is empty."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        for element in self.xml(listing).iterfind("{*}Relationship") if listing in self.parts else ():
            target = element.get("Target", "")
            if element.get("TargetMode") != "External":
                target = posixpath.normpath(posixpath.join("/", folder, unquote(target))).lstrip("/")
            yield Relationship(element.get("Id", ""), element.get("Type", "").rpartition("/")[2], target)

    def to_bytes(self, changed: Mapping[str, bytes]) -> bytes:
        """The file again, with some parts replaced and every other exactly as it was."""
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for entry in self._entries:
                data = changed.get(entry.filename, self.parts[entry.filename])
                archive.writestr(zipfile.ZipInfo(entry.filename, entry.date_time), data, zipfile.ZIP_DEFLATED)
        return buffer.getvalue()
