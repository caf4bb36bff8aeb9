"""The one place where the bytes of a user's text file become text."""

import codecs

from core.base.errors import InputError
from core.base.text import msg

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def decode(content: bytes) -> str:
    """Text with plain line ends."""
    encoding = next((name for mark, name in _MARKS.items() if content.startswith(mark)), "utf-8")
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        raise InputError(msg("The encoding is not known. Save the file as UTF-8.")) from None
    return text.replace("\r\n", "\n").replace("\r", "\n")
