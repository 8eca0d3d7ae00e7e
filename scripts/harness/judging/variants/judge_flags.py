"""Builds with a judge's flags: its language standard, or no ONLINE_JUDGE macro."""
from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...build import standard_year
from ...build.language import Language
from ...problem.judges import OnlineJudge, names_of
from .variant import BuildVariant

# The plain build accepts code that standards older than these do not, whatever its own year.
_OLDEST_LIKE_PLAIN = {"C": 2011, "C++": 2017}


@dataclass(frozen=True)
class JudgeVariant(BuildVariant):
    main_must_return: bool = False  # as in C89, where its exit status is otherwise undefined

    def base_flags(self, language: Language) -> list[str]:
        """Adds none, so that this build is optimised as the plain one is."""
        return []


def _plain_build_conforms(language: Language, dialect: str, version: str) -> bool:
    """Tells whether the plain build already keeps to that version of the language."""
    if not language.version_macro:
        return False
    year = int(version) + (1900 if version >= "89" else 2000)
    if year < _OLDEST_LIKE_PLAIN[language.name]:
        return False
    plain = standard_year(language, dialect)
    return plain <= year or (language.name, plain) == ("C", 2017)  # C17 only mends C11


def _with_standard(language: Language, version: str, judges: list[OnlineJudge]) -> JudgeVariant:
    assert language.flags_for_standard
    standard = f"{language.name}{'' if language.version_macro else ' '}{version}"
    alternative = ", or send it as C++ if it is valid C++ too" if language.name == "C" else ""
    return JudgeVariant(
        f"as {standard}, the newest {language.name} on {names_of(judges)}",
        f"Use only what that version has{alternative}.",
        {language.name: language.flags_for_standard(version)},
        unsupported_note=f"the compiler cannot keep to {standard}, so that was not tried",
        main_must_return=standard == "C89",
    )


def _without_macro(language: Language, judges: list[OnlineJudge]) -> JudgeVariant:
    return JudgeVariant(
        f"without ONLINE_JUDGE, which is not defined on {names_of(judges)}",
        "Put what is for your own machine behind a name that you define, such as LOCAL.",
        {language.name: (language.without_macro,)}, source_pattern=r"\b(ONLINE_JUDGE)\b",
    )


def judge_variants(
    judges: Sequence[OnlineJudge], language: Language, dialect: str
) -> list[JudgeVariant]:
    """Returns a variant for each way in which the judges' builds differ from the plain one."""
    variants = []
    for version in dict.fromkeys(judge.fact(language.name) for judge in judges):
        if version and not _plain_build_conforms(language, dialect, version):
            alike = [judge for judge in judges if judge.fact(language.name) == version]
            variants.append(_with_standard(language, version, alike))
    lacks = "not defined", f"not in {language.name}"
    lacking = [judge for judge in judges if judge.fact("online_judge").endswith(lacks)]
    if lacking and language.without_macro:
        variants.append(_without_macro(language, lacking))
    return variants
