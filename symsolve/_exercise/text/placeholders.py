"""Finding and filling the `{{ name }}` of prose, inlines or maths."""

import re
from collections.abc import Callable, Iterator
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar, cast

from symsolve._base.maths import Fenced, Math, Placeholder, Row, Script, row
from symsolve._base.prose import Emphasis, InlineMath, Inlines, Paragraph, Prose, Strong

Tree = TypeVar("Tree", bound=Prose | Inlines | Math)
Lookup = Callable[[Placeholder], Math]
_Found = TypeVar("_Found")

_HALF_WRITTEN = re.compile(r"\{\{ ?(\w{1,60}) ?\}(?!\})|(?<!\{)\{ ?(\w{1,60}) ?\}\}")


def placeholders_in(tree: Prose | Inlines | Math) -> tuple[Placeholder, ...]:
    """In reading order."""
    return tuple(_find(tree, Placeholder))


def half_written(tree: Prose | Inlines | Math) -> list[tuple[str, str]]:
    """Each `{{ name }` or `{ name }}` that was left as text, with its name."""
    return [(found[0], found[1] or found[2]) for text in _find(tree, str) for found in _HALF_WRITTEN.finditer(text)]


def fill(tree: Tree, lookup: Lookup) -> Tree:
    """The same tree with each placeholder replaced by what `lookup` gives for it."""
    return cast(Tree, _filled(tree, lookup, in_text=isinstance(tree, tuple)))


def _find(node: object, kind: type[_Found]) -> Iterator[_Found]:
    if isinstance(node, kind):
        yield node
    elif isinstance(node, tuple):
        for part in node:
            yield from _find(part, kind)
    elif is_dataclass(node):
        for field in fields(node):
            yield from _find(getattr(node, field.name), kind)


def _filled(node: Any, lookup: Lookup, *, in_text: bool) -> Any:
    match node:
        case Placeholder():
            return InlineMath(lookup(node)) if in_text else lookup(node)
        case tuple():
            return tuple(_filled(part, lookup, in_text=in_text) for part in node)
        case Row(items):
            return row(*_filled(items, lookup, in_text=False))
        case Script(Placeholder() as base, sub, sup) if sup is not None:
            # `{{ a }}^2` is the square of `3 m`, not `3 m²`.
            value = lookup(base)
            sub, sup = _filled((sub, sup), lookup, in_text=False)
            return Script(Fenced(value) if isinstance(value, Row | Script) else value, sub, sup)
    if not is_dataclass(node) or isinstance(node, type):
        return node
    in_text = isinstance(node, Paragraph | Emphasis | Strong)
    return replace(node, **{f.name: _filled(getattr(node, f.name), lookup, in_text=in_text) for f in fields(node)})
