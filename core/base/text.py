"""Messages that are English as they stand and can be translated later, without Qt."""

from collections.abc import Callable
from typing import Any, Self


class Text(str):
    """An English string that remembers the template and the values that it was made from."""

    template: str
    values: dict[str, Any]

    def __new__(cls, template: str, values: dict[str, Any]) -> Self:
        text = super().__new__(cls, template.format(**values) if values else template)
        text.template = template
        text.values = values
        return text

    def __reduce__(self) -> tuple[Any, ...]:
        return Text, (self.template, self.values)


def msg(template: str, /, **values: Any) -> Text:
    """Mark a message for translation. The template must be a literal, in `str.format` syntax.

    Values are strings, numbers or other messages.
    """
    return Text(template, values)


def render(text: str, translate: Callable[[str], str]) -> str:
    """Put a message into another language. A plain string is the user's own and stays as it is."""
    if not isinstance(text, Text):
        return text
    template = translate(text.template)
    if not text.values:
        return template
    return template.format(
        **{
            name: render(value, translate) if isinstance(value, str) else value
            for name, value in text.values.items()
        }
    )
