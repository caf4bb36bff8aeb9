"""Any text as pdfLaTeX can set it, and a bound on its width."""

import re
import unicodedata

SIZE_PT = 8
IN_ENCODING = r"\def\inEncoding#1{\ifdefined\Umathchar\else\fontencoding{#1}\selectfont\fi}"
"""For pdfLaTeX alone: the Unicode engines take every letter from the document's own font."""
IN_CYRILLIC = r"\ifdefined\Umathchar\else\def\encodingdefault{T2A}\fontencoding{T2A}\fi"
"""As the default too, to which a caption returns."""
CYRILLIC = re.compile("[Ѐ-џҐґҒғҖҗҘҙҚқҠҡҢңҤҥҪҫҮүҰұҲҳҶҷҺһӐ-әӢ-өӮ-ӵӸӹ]")

_OF_T1 = "«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ‚„‹›"
_AS_THEY_ARE = re.compile("(?![\xadĦħĸĿŀŉŦŧſ])[ -~¡-ſǍ-ǔǦ-ǩȘ-ț–—‘’“”†‡•…‰€№™←↑↓]")
_IN_MATH = {
    **{sign: sign for sign in "<>|"},
    "°": r"^\circ",
    "−": "-",
    "′": "'",
    "″": "''",
    "≥": r"\geq",
    "≤": r"\leq",
    "→": r"\to",
    "≈": r"\approx",
    "≠": r"\neq",
    "∞": r"\infty",
    "ς": r"\varsigma",
    "λ": r"\lambda",
    "ε": r"\varepsilon",
    "φ": r"\varphi",
    "Λ": r"\Lambda",
    "⁻": "^-",
    "⁺": "^+",
    **{sign: f"^{digit}" for digit, sign in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **{sign: f"_{digit}" for digit, sign in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    **{c: "\\" + unicodedata.name(c).split()[-1].lower() for c in "αβγδζηθικμνξπρστυχψω"},
    **{c: "\\" + unicodedata.name(c).split()[-1].title() for c in "ΓΔΘΞΠΣΥΦΨΩ"},
}
_COMMANDS = {
    **{sign: "\\" + sign for sign in "&%$#_{}"},
    **{sign: "{" + sign + "}" for sign in "[]*"},  # these would be read as options of a row's end
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    '"': "''",
    "`": r"\textasciigrave{}",
    "\u00a0": "~",
    "\u202f": r"\,",
    "\u2009": r"\,",
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο\u2010\u2011", "ABEZHIKMNOPTXo--", strict=True)),
    **{sign: f"${code}$" for sign, code in _IN_MATH.items()},
    **{letter: rf"{{\inEncoding{{T1}}{letter}}}" for letter in _OF_T1},
}
_ESCAPES = str.maketrans(_COMMANDS)

# Of Computer Modern and its Cyrillic at SIZE_PT, rounded up.
_WIDTHS_PT = {
    sign: width_pt
    for width_pt, signs in {
        2.4: "!',.:;[]il",
        2.85: " \u00a0-fj",
        3.5: "()Irst",
        4.0: "cezгезсэ°",
        4.26: "0123456789",
        4.5: "*/?Jagkoqvxyабвотухьё",
        5.0: "Sbdhnpuдийклнпрцчя",
        6.0: "EFLPZЕРГЗмъ",
        7.0: "ABCDGHKNOQRTUVXYwАБВСТУХЬЭДИЙКЛНОПЦЧЯфшщыю+<=>@%&−",
        12.0: "…‰ЖҖӜШЩЮ",
    }.items()
    for sign in signs
}
_ANY_OTHER_PT = 9.5


def settable(text: str) -> tuple[str, bool]:
    """With a Unicode number for each character that cannot be set, and whether there was any."""
    text = re.sub(r"[\n\t]", " ", unicodedata.normalize("NFC", text))
    if text.isascii():
        return text, False
    known = "".join(each if _is_known(each) else f"[U+{ord(each):04X}]" for each in text)
    return known, known != text


def _is_known(sign: str) -> bool:
    return bool(sign in _COMMANDS or _AS_THEY_ARE.match(sign) or CYRILLIC.match(sign))


def escaped(text: str) -> str:
    """Of a text that is `settable`. Doubled signs are kept from joining into a dash or a quote."""
    return re.sub(r"([-,])(?=\1)", r"\1{}", text.translate(_ESCAPES))


def breakable(text: str, room_pt: float) -> str:
    """Escaped, and free to break within any word that is wider than the room."""
    return " ".join(
        escaped(word) if width_pt(word) <= room_pt else r"\allowbreak{}".join(map(escaped, word))
        for word in text.split(" ")
    )


def width_pt(text: str) -> float:
    """Under `\\frenchspacing`."""
    return sum(_WIDTHS_PT.get(each, _ANY_OTHER_PT) for each in text)
