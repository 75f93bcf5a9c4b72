"""A name or sentence in both report languages."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Language = Literal["ja", "en"]


@dataclass(frozen=True)
class Text:
    ja: str
    en: str

    @classmethod
    def of(cls, text: "str | Text") -> "Text":
        """A plain string reads the same in both languages."""
        return text if isinstance(text, Text) else cls(text, text)

    @classmethod
    def join(cls, parts: Iterable["Text"], ja: str, en: str) -> "Text":
        listed = list(parts)
        return cls(ja.join(part.ja for part in listed), en.join(part.en for part in listed))

    def __str__(self) -> str:
        raise TypeError("a Text has two languages: choose one with text[language]")

    def __getitem__(self, language: Language) -> str:
        return {"ja": self.ja, "en": self.en}[language]

    def format(self, **fields: object) -> "Text":
        """Fill `{name}` fields; a field that is a `Text` gives each language its own side."""

        def fill(language: Language) -> str:
            own = {name: field[language] if isinstance(field, Text) else field for name, field in fields.items()}
            return self[language].format(**own)

        return Text(fill("ja"), fill("en"))
