"""Text that exists in French and in English."""

from dataclasses import dataclass
from typing import Literal

Lang = Literal["fr", "en"]


@dataclass(frozen=True, slots=True)
class Words:
    fr: str
    en: str

    def __getitem__(self, lang: Lang) -> str:
        return self.fr if lang == "fr" else self.en

    def format(self, **fields: object) -> "Words":
        """Fill the `{fields}`; a field that is itself `Words` follows the language."""

        def fill(lang: Lang) -> str:
            return self[lang].format(**{k: v[lang] if isinstance(v, Words) else v for k, v in fields.items()})

        return Words(fill("fr"), fill("en"))


def listed(items: list[str]) -> Words:
    """`a, b et c` and `a, b and c`."""
    if len(items) < 2:
        return Words("".join(items), "".join(items))
    head = ", ".join(items[:-1])
    return Words(f"{head} et {items[-1]}", f"{head} and {items[-1]}")
