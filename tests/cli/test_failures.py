"""However a command fails, it shows no traceback."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from xlstruct.cli import addins


def run(*arguments, before="pass", options=(), **streams):
    command = [sys.executable, *options, "-c", f"{before}; from xlstruct.cli import main; main()", *arguments]
    return subprocess.run(command, stderr=subprocess.PIPE, text=True, timeout=60, **streams)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--bogus"], ". See `xlstruct --help`."),
        (["install"], "calc. See `xlstruct install --help`."),
        (["new", "roof-beam", "-o", "a" * 300 + ".xlsx"], "aaa.xlsx: "),
    ],
)
def test_one_line(cli, arguments, words):
    done = cli(*arguments)
    assert (done.exit_code, done.stderr.count("\n"), words in done.stderr) == (2, 1, True), done.stderr


def test_no_arguments_give_the_help(cli):
    assert "Commands:\n" in cli().output


def test_ctrl_c(cli, monkeypatch):
    def interrupted(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(addins, "_findings", interrupted)
    assert cli("doctor").exit_code == 130


@pytest.mark.skipif(sys.platform == "win32", reason="there, a closed pipe is an invalid argument")
@pytest.mark.parametrize("argument", ["--help", "functions"])
def test_a_closed_pipe(argument):
    reading, writing = os.pipe()
    os.close(reading)
    done = run(argument, stdout=writing)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, "")


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_a_full_disk():
    with Path("/dev/full").open("w") as full:
        done = run("--version", stdout=full)
    assert (done.returncode, done.stderr) == (2, "xlstruct: No space left on device\n")


def test_a_bug_shows_its_traceback_only_when_asked():
    bug = "from xlstruct.cli import addins; addins._findings = lambda _: 1 / 0"
    done = run("doctor", before=bug)
    assert (done.returncode, done.stderr.count("\n"), "ZeroDivisionError" in done.stderr) == (2, 1, True)
    assert "Traceback" in run("doctor", before=bug, options=("-X", "dev")).stderr
