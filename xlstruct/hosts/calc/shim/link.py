"""The one worker that serves all calls, over its standard input and output, one line of JSON each way."""

import contextlib
import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from typing import Any

PAUSE = 30.0
"""Seconds without another try after two calls in a row have failed, since a sheet may have thousands more to make."""

_LIBREOFFICE_VARIABLES = ("PYTHON", "LD_LIBRARY_PATH", "DYLD_")


class NoAnswer(Exception):
    """The worker could not start, ended, or took too long."""


class Link:
    def __init__(self, command: list[str], time_limit: float) -> None:
        self._command, self._time_limit = command, time_limit
        self._process: subprocess.Popen[bytes] | None = None
        self._turn = threading.Lock()
        self._waiting = threading.Event()
        self._deadline = self._paused_until = 0.0
        self._failure = ""
        """Why the last call failed, if it did."""
        threading.Thread(target=self._watch, daemon=True).start()

    def ask(self, request: Any) -> Any:
        line = json.dumps(request).encode() + b"\n"
        with self._turn:
            if time.monotonic() < self._paused_until:
                raise NoAnswer(self._failure)
            try:
                answer = self._answer(line)
            except NoAnswer as failure:
                if self._failure:
                    self._paused_until = time.monotonic() + PAUSE
                self._failure = str(failure)
                raise
            self._failure = ""
        return json.loads(answer)

    def close(self) -> str:
        """End the worker, and return the last line of its error output."""
        process, self._process = self._process, None
        if not process:
            return ""
        process.kill()
        with contextlib.suppress(OSError), process:  # closes the pipes, which may be broken, and waits
            pass
        with self._errors as errors:
            errors.seek(0)
            return errors.read().decode(errors="replace").strip().rpartition("\n")[2]

    def _answer(self, line: bytes) -> bytes:
        fresh = self._process is None
        answer = self._exchange(self._process or self._start(), line)
        if answer.endswith(b"\n"):
            return answer
        last_words = self.close()
        if time.monotonic() > self._deadline:
            raise NoAnswer(f"Python gave no answer in {self._time_limit:g} seconds")
        if fresh:
            raise NoAnswer(f"Python ended without an answer. {last_words}".rstrip())
        return self._answer(line)  # it may have died long before this call

    def _exchange(self, process: "subprocess.Popen[bytes]", line: bytes) -> bytes:
        assert process.stdin and process.stdout
        self._deadline = time.monotonic() + self._time_limit
        self._waiting.set()
        try:
            process.stdin.write(line)
            process.stdin.flush()
            return process.stdout.readline()
        except OSError:
            return b""
        finally:
            self._waiting.clear()

    def _start(self) -> "subprocess.Popen[bytes]":
        flags = 0
        command = [os.fsdecode(part.encode(errors="surrogateescape")) for part in self._command]
        if sys.platform == "win32":
            flags = subprocess.CREATE_NO_WINDOW
        try:
            self._errors = tempfile.TemporaryFile()  # noqa: SIM115 - it lives as long as the process
            self._process = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._errors,
                env={name: value for name, value in os.environ.items() if not name.startswith(_LIBREOFFICE_VARIABLES)},
                creationflags=flags,
            )
        except OSError as error:
            raise NoAnswer(f"{self._command[0]} cannot be started: {error.strerror}") from None
        return self._process

    def _watch(self) -> None:
        """Kill a worker that is late, which frees the waiting call. On Windows, pipes have no time limit."""
        while self._waiting.wait():
            if time.monotonic() > self._deadline and (process := self._process):
                process.kill()
            time.sleep(0.2)
