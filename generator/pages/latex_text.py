"""Words and math as pdfLaTeX source."""

import re
import unicodedata
from functools import cache, lru_cache

from generator.pages.document import Math, Text, Words
from generator.pages.math import LITERAL, decode_text, parse
from generator.pages.math_vocabulary import COMMAND_OF
from generator.pages.typography import tidy

# What pdfLaTeX reads as UTF-8 and finds in Latin Modern.
NATIVE = frozenset(map(chr, range(0xA1, 0x17F))) - set("\xadĦħĸĿŀŉŦŧ") | set("ȘșȚț–—‘’‚“”„†‡•…‰‹›€™№")
SPELLED = (
    {character: f"\\ensuremath{{{command}}}" for character, command in COMMAND_OF.items() if character not in NATIVE}
    | dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))
    | {raised: f"\\textsuperscript{{{sign}}}" for raised, sign in zip("⁰⁴⁵⁶⁷⁸⁹⁺ⁿᵉʳ", "0456789+ner", strict=True)}
    | {lowered: f"\\textsubscript{{{digit}}}" for digit, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")}
    | {chr(0x2460 + rank): f"\\textcircled{{\\scriptsize {rank + 1}}}" for rank in range(20)}
    | dict.fromkeys("\u202f\u2009\u200a", "\\,")
    | {
        "'": "\\textquotesingle{}",
        "`": "\\textasciigrave{}",
        '"': "\\textquotedbl{}",
        "^": "\\textasciicircum{}",
        "<": "\\textless{}",
        ">": "\\textgreater{}",
        "\n": "\\leavevmode\\newline{}",
        "\u2002": "\\enspace{}",
        "\u2003": "\\quad{}",
        "‐": "-",
        "‑": "\\mbox{-}",
        "ʼ": "’",
        "−": "\\ensuremath{-}",
        "⁻": "\\textsuperscript{\\ensuremath{-}}",
        "″": "\\ensuremath{\\prime\\prime}",
        "√": "\\ensuremath{\\surd}",
        "‖": "\\ensuremath{\\|}",
        "∆": "\\ensuremath{\\Delta}",
        "⌀": "\\ensuremath{\\varnothing}",
        "☐": "\\ensuremath{\\square}",
        "✔": "\\ensuremath{\\checkmark}",
        "✗": "\\ensuremath{\\times}",
    }
)
_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030c\u0323\u0331", "`'^~=u.\"vdb", strict=True))
# The look-aheads find the pairs that the fonts would join into another sign.
_SPECIAL = re.compile(r"[^A-Za-z0-9 .,:;!?()/+=*@|-]|-(?=-)|,(?=,)|[!?](?=‘)")
_MISSING = re.compile(r"\\noglyph\{([0-9A-F]+)\}")
_IN_MATH = re.compile(LITERAL.pattern + r"|[^\x00-\x7f]|\s*[\r\n]\s*", re.DOTALL)


def latex_text(text: Text) -> str:
    return "".join(f"${latex_math(span.latex)}$" if isinstance(span, Math) else _styled(span) for span in text)


@lru_cache(maxsize=4096)
def latex_words(text: str) -> str:
    return _SPECIAL.sub(lambda found: _character(found[0]), tidy(text))


@lru_cache(maxsize=4096)
def latex_math(latex: str) -> str:
    parse(latex)
    return _IN_MATH.sub(_in_math, latex) if latex.strip() else "{}"


def missing_glyphs(source: str) -> list[str]:
    """The characters that were left out of some LaTeX written here."""
    return [chr(int(code, 16)) for code in dict.fromkeys(_MISSING.findall(source))]


def _styled(words: Words) -> str:
    source = latex_words(words.text)
    source = f"\\textit{{{source}}}" if words.italic else source
    return f"\\textbf{{{source}}}" if words.bold else source


def _in_math(found: re.Match[str]) -> str:
    if found[1]:
        return f"{found[1]}{{{latex_words(decode_text(found[2]))}}}"
    character = found[0]
    if character.isascii():
        return " "
    if character in COMMAND_OF:
        return COMMAND_OF[character] + " "
    return "-" if character == "−" else f"{{\\text{{{_character(character)}}}}}"


@cache
def _character(character: str) -> str:
    from pylatex.utils import escape_latex

    if character in SPELLED:
        return SPELLED[character]
    if character in "-,!?‘":
        return character + "{}"
    if character in NATIVE:
        return character
    if character.isascii() or character == "\xa0":
        return str(escape_latex(character))
    if unicodedata.category(character) == "Cf":
        return ""
    if unicodedata.category(character) == "Zs":
        return " "
    *letter, accent = list(unicodedata.normalize("NFD", character))
    base = unicodedata.normalize("NFC", "".join(letter))
    if accent in _ACCENTS and base.isalpha() and (base.isascii() or base in NATIVE):
        return f"\\{_ACCENTS[accent]}{{{base}}}"
    return f"\\noglyph{{{ord(character):04X}}}"
