"""Reads a yes or a no, which students often give as a sentence."""

import re

from generator.i18n import _
from graders.reading.results import ambiguous
from graders.reading.text import fold
from graders.reading.vocabulary import words

_CLAUSE_END = re.compile(r"[,;:.!()→]| - |\b(?:donc|alors|et|so|and)\b(?<!est donc)")
_REASON = re.compile(r"\b(?:{})\b".format("|".join(sorted(words("any", "reasons")))))
_MAX_SUBJECT = 6


def verdict_in(text: str) -> bool | None:
    """True for yes, False for no, None if the text states neither."""
    statement, *reasons = _REASON.split(fold(text))
    clauses = _clauses(statement)
    stated = [_stated(clause, alone=len(clauses) == 1 or not rank) for rank, clause in enumerate(clauses)]
    judged = [_judged(clause) for clause in clauses + _clauses(" , ".join(reasons))]
    verdicts = {verdict for verdict in stated + judged[: len(clauses)] if verdict is not None}
    if not verdicts:
        # `45 > 40 car ..., donc oui`
        verdicts = {verdict for clause in _clauses(" , ".join(reasons))[1:][-1:] for verdict in [_stated(clause)]}
        verdicts = {verdict for verdict in verdicts if verdict is not None}
    if not verdicts:
        return None
    said = {word for clause in clauses for word in clause}
    hedges = {"si", "mais", "sauf", "peutetre", "probablement", "depend", "maybe", "if", "but"}
    contradicted = any(verdict is not None and verdict not in verdicts for verdict in judged)
    later = {_stated(clause) for clause in _clauses(" , ".join(reasons))[1:]} - {None}
    both = "oui" in said and "non" in said
    if (
        len(verdicts | later) > 1
        or contradicted
        or both
        or "?" in text
        or said & (hedges | words("any", "alternatives"))
    ):
        raise ambiguous(_("The answer is not a clear yes or no."))
    return verdicts.pop()


def _clauses(text: str) -> list[list[str]]:
    text = re.sub(r"peut[- ]etre\b(?! \w)|peut-etre", "peutetre", text)
    found = (re.findall(r"[^\W_]+|[✓✔✗✘/]", clause) for clause in _CLAUSE_END.split(text))
    return [clause for clause in found if clause]


def _stated(clause: list[str], *, alone: bool = False) -> bool | None:
    """A yes or a no in so many words. A single letter counts only at the start: later on it is a symbol."""
    while len(clause) > 1 and clause[0] in ("reponse", "c", "est", "la", "conclusion"):
        clause = clause[1:]
    first, rest = clause[0], clause[1:]
    if len(first) == 1 and first.isalpha() and (rest or not alone):
        return None
    # In `non validé` or `non négligeable`, the word is no answer by itself.
    if rest and not (first in ("oui", "yes") or rest[0] in words("verdict", "subjects") or _is_figure(rest[0])):
        return None
    return True if first in words("verdict", "yes") else False if first in words("verdict", "no") else None


def _is_figure(word: str) -> bool:
    return any(char.isdecimal() for char in word)


def _judged(clause: list[str]) -> bool | None:
    """A plain subject and its judgement, such as `le roulement ne convient pas`."""
    judgements = words("verdict", "favourable") | words("verdict", "unfavourable")
    positions = [position for position, word in enumerate(clause) if word in judgements]
    if not positions:
        return None
    before, word, after = clause[: positions[-1]], clause[positions[-1]], clause[positions[-1] + 1 :]
    negations = words("any", "negations")
    negated = bool(after) and after[0] in ("pas", "plus", "not", "jamais")
    after = after[negated:]
    while before and (before[-1] in negations | words("verdict", "auxiliaries") or before[-1] == "plus"):
        negated |= before[-1] in negations or before[-1] == "plus"
        before = before[:-1]
    if before[:1] in (["oui"], ["non"]):
        before = before[1:]
    plain_subject = not before or (before[0] in words("verdict", "subjects") and len(before) <= _MAX_SUBJECT)
    if not plain_subject or (negations | words("verdict", "doubts") | judgements).intersection(before + after):
        return None
    if word in words("verdict", "unfavourable"):
        return None if negated else False
    return not negated
