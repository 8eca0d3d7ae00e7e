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
    return Path(text if os.path.lexists(text) else os.path.expanduser(text))


def _build_folder() -> Path:
    if not INSTALLED:
        return ROOT / "build"
    cache = Path(os.environ.get("XDG_CACHE_HOME", ""))
    return (cache if cache.is_absolute() else Path.home() / ".cache") / "schedjudge"


BUILD = user_path(os.environ.get("SCHEDJUDGE_BUILD") or str(_build_folder())).absolute()


def display_path(path: Path) -> str:
    """Returns the path as a user in the current directory would type it."""
    return str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path)


def as_argument(path: Path) -> str:
    """Returns the path in a form that no command takes for a flag."""
    return f"./{path}" if str(path).startswith("-") else str(path)


def command_name() -> str:
    if INSTALLED:
        return "schedjudge"
    entry = display_path(ROOT / "scripts" / "judge")
    return entry if os.sep in entry else os.path.join(os.curdir, entry)


def write_atomically(path: Path, data: bytes, executable: bool = False) -> None:
    """Writes the file so that another process sees the old one or the new one, never a part."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".partial-") as folder:
        partial = Path(folder) / "file"
        partial.write_bytes(data)
        if executable:
            partial.chmod(0o755)
        partial.replace(path)
