"""The project's directories, in a checkout and in an installed copy."""
from __future__ import annotations

import os
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
PROBLEMS = ROOT / "problems"
JUDGE = ROOT / "judge"
INSTALLED = (ROOT / "installed-files").exists()


def user_path(text: str) -> Path:
    """Returns the path with ~ expanded, which shells do not do after NAME= or --flag=."""
    if os.path.lexists(text):
        return Path(text)
    return Path(os.path.expanduser(text))


def absolute(path: Path) -> Path:
    """Unlike Path.absolute it removes each .., and unlike Path.resolve it follows no link."""
    return Path(os.path.abspath(path))


def real(path: Path | str) -> Path:
    """Follows every link. Unlike Path.resolve it raises nothing on a loop of them."""
    return Path(os.path.realpath(path))


def real_but_last(path: Path) -> Path:
    """Follows every link but the path's last step, so it tells where a link itself lies."""
    return real(path.parent) / path.name


def _build_folder() -> Path:
    chosen = os.environ.get("SCHEDJUDGE_BUILD")
    if chosen:
        return user_path(chosen).absolute()
    if not INSTALLED:
        return ROOT / "build"
    cache = Path(os.environ.get("XDG_CACHE_HOME", ""))
    if not cache.is_absolute():
        cache = Path.home() / ".cache"
    return cache / "schedjudge"


BUILD = _build_folder()


def display_path(path: Path) -> str:
    """Returns the path as a user in the current directory would type it."""
    if path.is_relative_to(Path.cwd()):
        return str(path.relative_to(Path.cwd()))
    return str(path)


def place_in(source: Path, line: int | None) -> str:
    """Returns `file:line`, or the file alone if the line is unknown."""
    if not line:
        return display_path(source)
    return f"{display_path(source)}:{line}"


def as_argument(path: Path) -> str:
    """Returns the path in a form that no command takes for a flag."""
    if str(path).startswith("-"):
        return f"./{path}"
    return str(path)


def command_name() -> str:
    if INSTALLED:
        return "schedjudge"
    entry = display_path(ROOT / "scripts" / "judge")
    if os.sep not in entry:  # a shell would look for it on the PATH
        return os.path.join(os.curdir, entry)
    return entry


def write_atomically(path: Path, data: bytes, executable: bool = False) -> None:
    """Writes the file so that another process sees the old one or the new one, never a part."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".partial-") as folder:
        partial = Path(folder) / "file"
        partial.write_bytes(data)
        if executable:
            partial.chmod(0o755)
        partial.replace(path)
