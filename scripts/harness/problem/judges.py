"""Reads the facts about online judges from judge/judges.ini."""
from __future__ import annotations

import configparser
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from ..base.paths import JUDGE, display_path
from ..base.text import join_with_and, read_text
from ..base.verdict import JudgeError

JUDGES_FILE = JUDGE / "judges.ini"
VALUES = {  # that each key may have
    **dict.fromkeys(["name", "source", "compilers", "also", "lacks_bits_header"], ".+"),
    "c": r"\d\d", "c++": r"\d\d", "java": r"\d+", "python": r"3\.\d+",
    "dialect": r"ISO|GNU|ISO for C\+\+",
    "source_bytes": r"\d+", "source_characters": r"\d+", "java_class": "Main|public",
    "online_judge": "defined|not defined|in .*, not in .*", "long_bits": "32|64|32 or 64",
    **dict.fromkeys(["counts_untouched_memory", "minds_layout", "final_newline"], "yes|no"),
    "file_access": "yes|no",
    **dict.fromkeys(["java_allowance", "python_allowance", "accepts_some_newer"], "yes|no"),
}


@dataclass(frozen=True)
class OnlineJudge:
    key: str  # as --judge takes it
    facts: Mapping[str, str]

    def __str__(self) -> str:
        return self.key

    def fact(self, key: str) -> str:
        """Returns the key's value without its †, or "" if it is unknown."""
        return self.facts.get(key.lower(), "").rstrip(" †")


@cache
def all_judges() -> list[OnlineJudge]:
    ini = configparser.ConfigParser(interpolation=None)
    try:
        ini.read_string(read_text(JUDGES_FILE), JUDGES_FILE.name)
    except configparser.Error as error:
        raise JudgeError(" ".join(str(error).split())) from error
    judges = [OnlineJudge(key.lower(), {"name": key, **ini[key]}) for key in ini.sections()]
    file = display_path(JUDGES_FILE)
    for judge in judges:
        for key in judge.facts:
            place = f"{file}: {key} in [{judge.key}]"
            if key not in VALUES:
                raise JudgeError(f"{place} is no key that we know")
            if not re.fullmatch(VALUES[key], judge.fact(key)):
                raise JudgeError(f"{place} must match {VALUES[key]}")
    return judges


def find_judge(name: str) -> OnlineJudge:
    """Finds a judge by its section or its name. Raises ValueError."""
    for judge in all_judges():
        if name.lower() in (judge.key, judge.fact("name").lower()):
            return judge
    known = ", ".join(judge.key for judge in all_judges())
    raise ValueError(f"expected one of the judges {known}; found {name!r}")


def names_of(judges: Sequence[OnlineJudge]) -> str:
    return join_with_and([judge.fact("name") for judge in judges])


def judges_with(judges: Sequence[OnlineJudge], key: str, *values: str) -> list[OnlineJudge]:
    return [judge for judge in judges if judge.fact(key) in values]


def by_fact(
    judges: Sequence[OnlineJudge], key: str, values: Iterable[str]
) -> dict[str, list[OnlineJudge]]:
    """Groups the judges by these values of a fact, where "" is unknown. With no judges given, it
    groups all those whose value is known."""
    if not judges:
        judges = [judge for judge in all_judges() if judge.fact(key)]
    groups = {value: judges_with(judges, key, value) for value in values}
    return {value: group for value, group in groups.items() if group}


def describe_fact(groups: dict[str, list[OnlineJudge]], wordings: dict[str, str]) -> str:
    """Returns each value's wording, filled with the names of the judges that have it."""
    return "; ".join(wordings[value].format(names_of(group)) for value, group in groups.items())
