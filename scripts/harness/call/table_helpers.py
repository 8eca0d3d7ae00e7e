"""Finds the helpers among a table's solutions. A helper is not confined, so no student's is one."""
from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ..base.paths import user_path
from ..launcher.helper import Role
from ..suite.file_types import is_executable, is_source, role_with_whole_name, roles_suggested_by
from .names import Flags, Names, ambiguous, input_flag, path_of, source_flags
from .ownership import students_folders


def _role_in_doubt(name: str, role: Role, call: Names, flags: Flags) -> Exception:
    others = [source for source in call.sources if source != name]
    helpers = [f"--{each.flag}={helper}" for each, helper in call.helpers.items()]
    rest = [*helpers, *flags.as_typed, *input_flag(call.inputs)]
    return ambiguous(f"{name} may be a solution or the {role.noun}", {
        "If it is a solution": [*source_flags(call.sources), *rest],
        f"If it is the {role.noun}": [*others, f"--{role.flag}", name, *rest],
    })


def may_be_a_students(helper: str, solutions: list[Path], tests: list[str]) -> bool:
    """Tells whether the file's folder stands beside those of solutions. If there is just one such,
    and the tests lie there too, that is rather a problem's package than a class."""
    folders = students_folders([path_of(helper), *solutions])
    own = folders.get(path_of(helper).parent)
    if not own:
        return False
    beside = {folder for folder in folders.values() if folder.parent == own.parent} - {own}
    if len(beside) == 1:
        return not any(path_of(name).is_relative_to(own.parent) for name in tests)
    return bool(beside)


def _takes_role(name: str, role: Role, call: Names, flags: Flags) -> bool:
    """Tells whether a file that is named like that helper is one. Raises JudgeError in doubt."""
    directory = path_of(name).parent
    has_whole_name = role_with_whole_name(path_of(name)) is role
    if directory == Path.cwd():
        if not has_whole_name:
            raise _role_in_doubt(name, role, call, flags)
        return True
    if not has_whole_name:
        return False
    others = [path_of(other) for other in [*call.sources, *flags.names.sources] if other != name]
    if any(directory.is_relative_to(folder) for folder in students_folders(others).values()):
        return False
    inside = [path for path in others if path.is_relative_to(directory)]
    if inside:
        return inside == others  # else the directory is one student's
    if may_be_a_students(name, others, [*call.inputs, *flags.names.inputs]):
        raise _role_in_doubt(name, role, call, flags)
    return True


def with_helpers(call: Names, flags: Flags) -> Names:
    for name in call.sources[::-1]:
        if len(call.sources) + len(flags.names.sources) == 1:  # one is the solution in any case
            break
        if not (is_source(user_path(name)) or is_executable(user_path(name))):
            continue
        for role in roles_suggested_by(Path(name)):
            is_free = role not in (Role.GENERATOR, *flags.names.helpers, *call.helpers)
            if is_free and _takes_role(name, role, call, flags):
                others = [source for source in call.sources if source != name]
                call = replace(call, sources=others, helpers={**call.helpers, role: name})
                break
    return call
