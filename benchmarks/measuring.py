"""Timing commands, and judging a ratio."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from statistics import median
from threading import Event, Thread
from typing import Literal

SYMSOLVE = (sys.executable, "-m", "symsolve")
Command = Sequence[str | int | Path]

_SAMPLING_SECONDS = 0.5


class CannotMeasureError(Exception):
    """A tool is missing or failed, or the tools disagree."""


@dataclass(frozen=True, slots=True)
class Bench:
    variants_of: Path
    build_of: Path
    repeats: int
    scratch: Path

    @property
    def short_repeats(self) -> int:
        return 3 * self.repeats


@dataclass(frozen=True, slots=True)
class Figure:
    work: str
    measured: float
    baseline: float
    kind: Literal["faster", "at most"]
    """Whether the ratio is the baseline over ours and has a floor, or ours over the baseline and has a ceiling."""
    target: float | None
    aim: float | None = None
    unit: str = "s"

    @property
    def ratio(self) -> float:
        return self.baseline / self.measured if self.kind == "faster" else self.measured / self.baseline

    def meets(self, bound: float | None) -> bool:
        return bound is None or (self.ratio >= bound if self.kind == "faster" else self.ratio <= bound)

    def cells(self) -> tuple[str, ...]:
        ratio = f"{self.ratio:.2f} times" + " faster" * (self.kind == "faster")
        amounts = (f"{amount:.{3 if amount < 1000 else 6}g} {self.unit}" for amount in (self.measured, self.baseline))
        return (self.work, *amounts, ratio, self._verdict(self.target), self._verdict(self.aim))

    def _verdict(self, bound: float | None) -> str:
        if bound is None:
            return ""
        return f"{'≥' if self.kind == 'faster' else '≤'} {bound:g}, {'met' if self.meets(bound) else '**missed**'}"


def medians(repeats: int, *trials: Callable[[], float]) -> list[float]:
    """The trials take turns, so that a change in the machine's load falls on all of them."""
    rounds = [[trial() for trial in trials] for _ in range(repeats)]
    return [median(column) for column in zip(*rounds, strict=True)]


def output_of(command: Command, folder: Path | None = None) -> str:
    words = list(map(str, command))
    done = subprocess.run(words, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace")
    if done.returncode:
        raise CannotMeasureError(f"{' '.join(words)} failed:\n{(done.stdout + done.stderr)[-2000:]}")
    return done.stdout


def seconds(command: Command, folder: Path | None = None) -> float:
    start = time.perf_counter()
    output_of(command, folder)
    return time.perf_counter() - start


def need(module: str) -> None:
    if find_spec(module) is None:
        raise CannotMeasureError(f'{module} is missing: pip install -e ".[bench]"')


@contextmanager
def on_cores(count: int) -> Iterator[None]:
    """Holds this process, and those that it starts, to so many cores. `--jobs` would not hold Typst's threads."""
    if not hasattr(os, "sched_setaffinity"):
        raise CannotMeasureError("this system cannot hold a process to some cores")
    allowed = os.sched_getaffinity(0)
    if len(allowed) < count:
        raise CannotMeasureError(f"it needs {count} cores")
    os.sched_setaffinity(0, sorted(allowed)[:count])
    try:
        yield
    finally:
        os.sched_setaffinity(0, allowed)


@contextmanager
def memory_samples(megabytes: list[float]) -> Iterator[None]:
    """Adds to the list, now and then, the resident memory of all the processes under this one."""
    need("psutil")
    import psutil

    done = Event()

    def sample() -> None:
        while not done.wait(_SAMPLING_SECONDS):
            with suppress(psutil.NoSuchProcess):
                children = psutil.Process().children(recursive=True)
                megabytes.append(sum(child.memory_info().rss for child in children) / 1e6)

    sampler = Thread(target=sample)
    sampler.start()
    try:
        yield
    finally:
        done.set()
        sampler.join()
