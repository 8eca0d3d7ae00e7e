"""The conditions that follow from what judge/judges.ini says of a problem's judges."""
from __future__ import annotations

from collections.abc import Sequence

from ..build import standard_year
from ..build.language import Language
from ..problem.judges import OnlineJudge, names_of
from .conditions import Cause, Condition

_NO_RETURN = Cause(
    "main can end without a return", "Its exit status is then junk. End main with return 0.",
    sign=r"In function .main.:\n(?:(?!.*In function).*\n)*?.*?:(\d+):\d+: warning: control reaches",
)
_SETTLED_YEARS = {"C": 2011, "C++": 2017}  # before these, a plain build takes what is not standard


def _is_as_plain(language: Language, dialect: str, version: str) -> bool:
    if not language.version_macro:
        return False
    year = int(version) + (1900 if version >= "89" else 2000)
    if year < _SETTLED_YEARS[language.name]:
        return False
    plain = standard_year(language, dialect)
    return plain <= year or (language.name, plain) == ("C", 2017)  # C17 only mends C11


def _older(language: Language, version: str, judges: list[OnlineJudge]) -> Condition:
    assert language.flags_for_standard
    standard = f"{language.name}{'' if language.version_macro else ' '}{version}"
    remedy = ", or send it as C++ if it is valid C++ too" if language.name == "C" else ""
    return Condition(
        f"as {standard}, the newest {language.name} on {names_of(judges)}",
        f"Use only what that version has{remedy}.", {language.name: language.flags_for_standard(version)},
        fatal_warning=_NO_RETURN if standard == "C89" else None, is_as_fast=True,
        if_lacking=f"the compiler cannot keep to {standard}, so that was not tried",
    )


def _without_macro(language: Language, judges: list[OnlineJudge]) -> Condition:
    return Condition(
        f"without ONLINE_JUDGE, which is not defined on {names_of(judges)}",
        "Put what is for your own machine behind a name that you define, such as LOCAL.",
        {language.name: (language.without_macro,)}, needs=r"\b(ONLINE_JUDGE)\b", is_as_fast=True,
    )


def of_judges(judges: Sequence[OnlineJudge], language: Language, dialect: str) -> list[Condition]:
    """Each differs from the plain build in one way, so that a failure has one cause."""
    conditions = []
    for version in dict.fromkeys(judge.fact(language.name) for judge in judges):
        if version and not _is_as_plain(language, dialect, version):
            alike = [judge for judge in judges if judge.fact(language.name) == version]
            conditions.append(_older(language, version, alike))
    lacks = "not defined", f"not in {language.name}"
    lacking = [judge for judge in judges if judge.fact("online_judge").endswith(lacks)]
    if lacking and language.without_macro:
        conditions.append(_without_macro(language, lacking))
    return conditions
