"""The base of the maths printers, which have one method for each kind of node: `_frac`, `_root`…"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, get_args

from symsolve._base.maths import Math, Placeholder


class MathPrinter:
    def __init__(self) -> None:
        methods: dict[type, Callable[[Any], str]] = {
            kind: getattr(self, "_" + kind.__name__.lower()) for kind in get_args(Math)
        }
        self.print: Callable[[Math], str] = lru_cache(maxsize=2048)(lambda math: methods[type(math)](math))

    def _placeholder(self, math: Placeholder) -> str:
        raise ValueError(f"unfilled placeholder {math.name}")
