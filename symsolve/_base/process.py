"""Settings for a process that is ours alone: the command and its workers, never a caller of the Python API."""

import atexit
import gc
import os

_YOUNG_OBJECTS = 300_000
"""Python's own 700 has the collector walk SymPy and our caches over and over, to free almost nothing."""


def tune_process() -> None:
    gc.set_threshold(_YOUNG_OBJECTS)
    # The last collection only frees memory that is about to be given back whole.
    atexit.register(gc.freeze)
    # Our arrays are small: more threads would only spin, on the cores of the other workers.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
