"""Installed outside the checkout, the command finds its templates, laws and examples. No test here uses the network."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from tests.cli.running import pages, python

ROOT = Path(__file__).parent.parent


@pytest.fixture
def checkout(tmp_path):
    """A copy of the work tree, so that what is not yet committed is tested too."""
    copy = tmp_path / "checkout"
    for name in ("symsolve", "templates", "exercises"):
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, copy)
    return copy


def as_wheel(checkout):
    """Through the source archive, as a release is made."""
    built = python("-m", "build", "--no-isolation", "--outdir", checkout.parent / "dist", checkout)
    assert built.status == 0, built.out + built.err
    (wheel,) = (checkout.parent / "dist").glob("*.whl")
    return wheel


def as_git_url(checkout):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    # Run from a git hook, git's own variables would point at the real repository.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    settings = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], ["commit", "--no-verify", "-m", "Test"]):
        subprocess.run(["git", *settings, *command], cwd=checkout, env=environment, check=True, capture_output=True)
    return f"git+{checkout.as_uri()}"


@pytest.mark.parametrize("packaged", [as_wheel, as_git_url])
def test_the_installed_command_finds_its_files(tmp_path, checkout, packaged):
    target, desk = tmp_path / "installed", tmp_path / "desk"
    offline = ("--no-deps", "--no-index", "--no-build-isolation", "--no-compile", "--disable-pip-version-check")
    installed = python("-m", "pip", "install", *offline, "--target", target, packaged(checkout))
    assert installed.status == 0, installed.err
    checkout.rename(tmp_path / "gone")
    desk.mkdir()
    # The dependencies are borrowed from this environment; symsolve itself comes from the target, which is first.
    outside = {"cwd": desk, "env": {**os.environ, "PYTHONPATH": str(target)}}

    where = python(
        "-c", "from symsolve._base.resources import *; print(TEMPLATES, LAWS, EXAMPLES, sep='\\n')", **outside
    )
    assert [Path(line).is_relative_to(target.resolve()) for line in where.out.splitlines()] == [True] * 3

    def command(*arguments):
        program = shutil.which("symsolve", path=os.pathsep.join(str(target / name) for name in ("bin", "Scripts")))
        done = subprocess.run([program, *arguments], capture_output=True, encoding="utf-8", **outside)
        assert done.returncode == 0, done.stderr
        return done.stdout

    assert "gearbox_shaft" in command("examples")
    command("new", "starter")
    command("new", "shaft", "--from", "gearbox_shaft")
    command("build", "starter.yaml", "--engine", "typst", "--format", "pdf,tex,html")
    assert (desk / "shaft.yaml").exists()
    assert "191" in "".join(pages(desk / "output" / "starter-solution.pdf"))  # 15 kW at 750 rpm, by the law `power`
