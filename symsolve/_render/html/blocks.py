"""Blocks as HTML. A web page and a Moodle question differ only in their maths, their figures and their styles."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from html import escape

from markupsafe import Markup

from symsolve._base.language import Lang
from symsolve._base.maths import Math
from symsolve._base.prose import DisplayMath, Emphasis, Inline, InlineMath, Inlines, ItemList, Paragraph, Strong
from symsolve._document.blocks import Beside, Block, Chain, Figure, Heading, Remark, System, Table
from symsolve._document.phrases.web import FIGURE
from symsolve._document.scene import Scene
from symsolve._exercise.model import Image
from symsolve._render.html.graphics import WebPicture, web_picture
from symsolve._render.html.plain import plain_text
from symsolve._render.typography import polish_inlines


class BlockWriter(ABC):
    def __init__(self, lang: Lang) -> None:
        self.lang: Lang = lang

    @abstractmethod
    def inline_math(self, math: Math) -> str: ...

    @abstractmethod
    def chain(self, chain: Chain) -> str: ...

    @abstractmethod
    def system(self, system: System) -> str: ...

    @abstractmethod
    def scene(self, scene: Scene, alternative: str) -> str: ...

    @abstractmethod
    def picture(self, picture: WebPicture, alternative: str) -> str: ...

    @abstractmethod
    def style(self, role: str) -> str:
        """The attribute that gives an element this look."""

    def text(self, text: str) -> str:
        return escape(text)

    def inlines(self, content: Inlines) -> Markup:
        return Markup("".join(map(self._inline, polish_inlines(content, self.lang))))

    def blocks(self, blocks: Iterable[Block], level: int = 3) -> Markup:
        """`level` is that of the headings among them."""
        return Markup("\n".join(self._block(block, level) for block in blocks))

    def _inline(self, item: Inline) -> str:
        match item:
            case str():
                return self.text(item)
            case Emphasis(content):
                return f"<em>{''.join(map(self._inline, content))}</em>"
            case Strong(content):
                return f"<strong>{''.join(map(self._inline, content))}</strong>"
            case InlineMath(math):
                return self.inline_math(math)
        raise ValueError(f"unfilled placeholder {item.name}")

    def _block(self, block: Block, level: int) -> str:
        match block:
            case Paragraph(content):
                return f"<p>{self.inlines(content)}</p>"
            case Heading(content):
                return f"<h{level}>{self.inlines(content)}</h{level}>"
            case ItemList(items, ordered):
                tag = "ol" if ordered else "ul"
                return f"<{tag}>{''.join(f'<li>{self.blocks(item, level)}</li>' for item in items)}</{tag}>"
            case DisplayMath(math):
                return self.chain(Chain(math, ()))
            case Chain():
                return self.chain(block)
            case System():
                return self.system(block)
            case Table():
                return self._table(block)
            case Figure(scene, caption):
                return self._figure(self.scene(scene, self._alternative(caption, FIGURE[self.lang])), caption)
            case Image(name, caption=caption):
                return self._figure(self.picture(web_picture(block), self._alternative(caption, name)), caption)
            case Beside(figure, blocks):
                inner = f"{self._block(figure, level)}<div>{self.blocks(blocks, level)}</div>"
                return f"<div {self.style('beside')}>{inner}</div>"
            case Remark(blocks):
                return f"<div {self.style('remark')}>{self.blocks(blocks, level)}</div>"

    def _alternative(self, caption: Inlines, otherwise: str) -> str:
        return self.text(plain_text(polish_inlines(caption, self.lang)) or otherwise)

    def _figure(self, body: str, caption: Inlines) -> str:
        legend = f"<figcaption>{self.inlines(caption)}</figcaption>" if caption else ""
        return f"<figure {self.style('figure')}>{body}{legend}</figure>"

    def _table(self, table: Table) -> str:
        def row(cells: tuple[Inlines, ...], tag: str, attribute: str = "") -> str:
            aligned = zip(cells, table.align.ljust(len(cells), "l"), strict=False)
            inner = "".join(f"<{tag} {self.style(align)}>{self.inlines(cell)}</{tag}>" for cell, align in aligned)
            return f"<tr{attribute}>{inner}</tr>"

        head = f"<thead>{row(table.header, 'th')}</thead>" if any(table.header) else ""
        body = "\n".join(
            row(cells, "td", f" {self.style('highlighted')}" if index in table.highlighted else "")
            for index, cells in enumerate(table.rows)
        )
        return f"<div {self.style('scrolls')}><table {self.style('table')}>{head}<tbody>{body}</tbody></table></div>"
