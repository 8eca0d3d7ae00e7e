"""Builds with a judge's flags: its language standard, or no ONLINE_JUDGE macro."""
from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...build import standard_year
from ...build.language import BuildOptions, Language
from ...problem.judges import OnlineJudge, judges_with, names_of
from .variant import BuildVariant

# The plain build accepts code that standards older than these do not, whatever its own year.
_OLDEST_LIKE_PLAIN = {"C": 2011, "C++": 2017}


@dataclass(frozen=True)
class JudgeVariant(BuildVariant):
    has_overhead: bool = False
    build_options: BuildOptions = BuildOptions(precompiles_on_error=True)
    main_must_return: bool = False  # as in C89, where its exit status is otherwise undefined
    is_compile_only: bool = False  # its program would run exactly as the plain one does
    may_compile_there: bool = False  # the judges' compilers take some of what ours refuses

    def base_flags(self, language: Language) -> list[str]:
        """Adds none, so that this build is optimised as the plain one is."""
        return []


def _year_of(version: str) -> int:
    return (1900 if version >= "89" else 2000) + int(version)


def _needs_older_standard(language: Language, dialect: str, version: str) -> bool:
    return "-std=" in dialect and 0 < standard_year(language, dialect) < _year_of(version)


def _plain_build_conforms(language: Language, dialect: str, version: str, is_iso: bool) -> bool:
    """Tells whether the plain build already keeps to that version of the language."""
    if language.own_version:
        return language.own_version() <= int(version)
    if not language.version_macro:
        return False
    if is_iso or _needs_older_standard(language, dialect, version):
        return False
    year = _year_of(version)
    if year < _OLDEST_LIKE_PLAIN[language.name]:
        return False
    plain = standard_year(language, dialect)
    if (language.name, plain) == ("C", 2017):  # C17 only mends C11
        return True
    return plain <= year


def _with_standard(
    language: Language, dialect: str, version: str, is_iso: bool, judges: list[OnlineJudge]
) -> JudgeVariant:
    assert language.flags_for_standard
    standard = f"{language.name} {version}"
    if language.version_macro:
        standard = f"{language.name}{version}"
    remedy = f"Use only what {standard} has"
    if is_iso:
        remedy += ", and no GNU extension"
    if _needs_older_standard(language, dialect, version):
        remedy = f"It builds with {dialect}. Mend it, unless the judge offers so old a version"
    elif language.name == "C":
        remedy += ", or send it as C++ if it is valid C++ too"
    return JudgeVariant(
        f"as {standard}, the newest {language.name} on {names_of(judges)}", f"{remedy}.",
        {language.name: language.flags_for_standard(version, is_iso)},
        unsupported_note=f"the compiler cannot keep to {standard}, so that was not tried",
        main_must_return=(language.name, version) == ("C", "89"),
        is_compile_only=not language.version_macro,
        may_compile_there=judges_with(judges, "accepts_some_newer", "yes") == judges,
    )


def _lacks_macro(judge: OnlineJudge, language: Language) -> bool:
    fact = judge.fact("online_judge")
    exceptions = fact.partition("not in ")[2].replace(",", " ").split()
    return fact == "not defined" or language.name in exceptions


def _without_macro(language: Language, judges: list[OnlineJudge]) -> JudgeVariant:
    return JudgeVariant(
        f"without ONLINE_JUDGE, which is not defined on {names_of(judges)}",
        "Put what is for your own machine behind a name that you define, such as LOCAL.",
        {language.name: (language.without_macro,)}, source_pattern=r"\b(ONLINE_JUDGE)\b",
        unsupported_note="the compiler cannot build without ONLINE_JUDGE, so that was not tried.",
    )


def judge_variants(
    judges: Sequence[OnlineJudge], language: Language, dialect: str
) -> list[JudgeVariant]:
    """Returns a variant for each way in which the judges' builds differ from the plain one."""
    variants = []
    by_standard: dict[tuple[str, bool], list[OnlineJudge]] = {}
    for judge in judges:
        is_iso = judge.fact("dialect") in ("ISO", f"ISO for {language.name}")
        if not language.version_macro:  # only C and C++ have dialects from GNU
            is_iso = False
        by_standard.setdefault((judge.fact(language.name), is_iso), []).append(judge)
    for (version, is_iso), alike in by_standard.items():
        if version and not _plain_build_conforms(language, dialect, version, is_iso):
            variants.append(_with_standard(language, dialect, version, is_iso, alike))
    lacking = [judge for judge in judges if _lacks_macro(judge, language)]
    if lacking and language.without_macro:
        variants.append(_without_macro(language, lacking))
    return variants
