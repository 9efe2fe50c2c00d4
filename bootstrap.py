#!/usr/bin/env python3
"""Set up a virtual environment in .venv, then build an example or run the tests. It needs only Python.

python3 bootstrap.py example [options of `symsolve build`]
python3 bootstrap.py test [options of pytest]
python3 bootstrap.py lint
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST = (3, 11)
EXAMPLE = Path("exercises", "gearbox_shaft.yaml")


def run(*arguments):
    """Run a module in the environment, and stop here if it fails."""
    status = subprocess.call([str(PYTHON), "-m", *map(str, arguments)], cwd=str(ROOT))
    if status:
        sys.exit(status)


def succeeds(*command):
    try:
        return subprocess.call(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) == 0
    except OSError:
        return False


def create_environment():
    if not succeeds(sys.executable, "-c", "import venv, ensurepip"):
        sys.exit(
            "This Python cannot make virtual environments: its modules venv and ensurepip are missing.\n"
            f"On Debian or Ubuntu, run: sudo apt install python3.{sys.version_info[1]}-venv\n"
            "Elsewhere, install Python from https://www.python.org/downloads/"
        )
    print(f"Creating {ENVIRONMENT}", flush=True)
    if subprocess.call([sys.executable, "-m", "venv", "--clear", str(ENVIRONMENT)]):
        sys.exit(f"Could not create {ENVIRONMENT}.")


def set_up(requirement):
    """Install once, and again only when the dependencies change or the checkout moves."""
    if sys.version_info < OLDEST:
        sys.exit(f"symsolve needs Python {OLDEST[0]}.{OLDEST[1]} or later; this is {sys.version.split()[0]}.")
    if not succeeds(PYTHON, "-c", "import pip"):
        create_environment()
    state = f"{ROOT} {requirement}".encode() + (ROOT / "pyproject.toml").read_bytes()
    stamp = ENVIRONMENT / f"installed-{hashlib.sha256(state).hexdigest()[:16]}"
    if not stamp.exists():
        print("Installing symsolve and what it needs; this takes a minute the first time.", flush=True)
        run("pip", "install", "--quiet", "--disable-pip-version-check", "--no-input", "--editable", requirement)
        stamp.touch()


def main(command="", *options):
    if command == "example":
        set_up(".")
        run("symsolve", "build", EXAMPLE, *options)
    elif command == "test":
        set_up(".[dev]")
        run("pytest", "--numprocesses", "auto", *options)
    elif command == "lint":
        set_up(".[dev]")
        run("ruff", "check", ".")
        run("ruff", "format", "--check", ".")
        run("mypy")
    else:
        print(__doc__, file=sys.stderr)
        sys.exit(0 if command in ("-h", "--help") else 2)


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
