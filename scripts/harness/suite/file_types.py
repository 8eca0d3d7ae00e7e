"""Lists a user's directory, and recognises the programs, archives and documents in it."""
from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from itertools import islice
from pathlib import Path

from ..base.ownership import is_marked_directory
from ..base.paths import BUILD
from ..build.cache import CACHE
from ..build.includes import HEADERS
from ..build.languages import language_of
from ..launcher.helper import Role
from .answer_files import LETTERED, WORD, has_answer_word, has_input_beside, has_input_word

# The first bytes of ELF, Mach-O, a Java class, a Windows program and a static library
EXECUTABLE = re.compile(
    rb"\x7fELF|[\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe|MZ.\0|!<arch>\n", re.DOTALL
)
# The first bytes of zip, gzip, bzip2, xz, 7z, rar, zstd and tar
ARCHIVE = re.compile(
    rb"PK\x03\x04|PK\x05\x06|\x1f\x8b|BZh\d1AY&SY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd"
    rb"|.{99}\0.{157}ustar", re.DOTALL
)
HEAD_BYTES = 512
TEST_DIRECTORIES = ["test", "tests", "samples"]
# A directory or a test may be called so whatever the problem is, and whether or not a source is.
TEST_NAME = re.compile(
    r"(.*[-_ ])?((pre)?test|(test)?case|sample|example|(test)?data|jury|official|secret|hidden"
    r"|in|inp|input)s?\d*", re.I
)
MOST_FILES_SEEN = 1000  # in a directory that is only looked into
HELPER_WORDS = {  # that a helper's name may hold
    Role.BRUTE: re.compile("brute.*|naive|slow|bf"), Role.GENERATOR: re.compile("gen.*"),
    Role.CHECKER: re.compile("check|checker|chk"),
}
HELPER_NAMES = {  # that say nothing but the role
    Role.BRUTE: re.compile("brute([-_]?force)?|naive|slow|bf"),
    Role.CHECKER: HELPER_WORDS[Role.CHECKER],
}
OTHER_SOURCES = set(".rs .go .kt .cs .js .ts .rb .hs .ml .scala .swift .php .pl .dpr .d".split())
SUPPORT_FILES = HEADERS.union(""".pyc .sh .bat .cmd .ps1 .mk .md .rst .pdf .tex .html .htm .css .doc
    .docx .odt .rtf .ipynb .png .jpg .jpeg .gif .svg .desc .hint""".split())
SETTINGS = set(".json .xml .yaml .yml .toml .ini .cfg .conf .properties".split())
# Such a file is neither a test nor a solution. An editor's backup ends in ~.
WELL_KNOWN_NAME = re.compile(r"(readme|licen[cs]e|makefile|statement)(\.txt|\.md)?|.*~", re.I)
# What Windows, macOS, Office and Python leave in a directory
LITTER = re.compile(
    r"thumbs\.db|desktop\.ini|.*:zone\.identifier|__macosx|~\$.*|__pycache__|.*\.pyc", re.I
)
TOOLS_DIRECTORY = re.compile(
    r"venv|node_modules|site-packages|__pycache__|__macosx|cmakefiles|cmake-build-.*|.*\.dsym", re.I
)
TOOLS_FILES = ["pyvenv.cfg", "conda-meta"]  # that mark a Python environment, whatever its name
ENVIRONMENTS_DIRECTORY = re.compile(r"bin|Scripts|[Ll]ib|lib64|[Ii]nclude|share|etc|conda-meta")
MOST_DEPTH = 100  # of directories


def _head(path: Path) -> bytes:
    if not (os.path.isfile(path) and os.access(path, os.R_OK)):
        return b""
    with path.open("rb") as file:
        return file.read(HEAD_BYTES)


def is_archive(path: Path) -> bool:
    return bool(ARCHIVE.match(_head(path)))


def is_executable(path: Path) -> bool:
    head = _head(path)
    if head.startswith(b"#!/"):
        return os.access(path, os.X_OK)
    return bool(EXECUTABLE.match(head))


@cache
def is_plain_file(path: Path) -> bool:
    """Tells whether it is a regular file, and neither an executable nor an archive."""
    return os.path.isfile(path) and not (is_executable(path) or is_archive(path))


def is_document(path: Path) -> bool:
    """Tells whether the file only goes with sources or tests, as a statement or a header does."""
    return path.suffix.lower() in SUPPORT_FILES or bool(WELL_KNOWN_NAME.fullmatch(path.name))


def _is_lettered_test(path: Path) -> bool:
    """Tells whether an extension such as .c only counts tests, as input.c does after input.b."""
    if LETTERED.fullmatch(path.name):
        return has_input_beside(path)
    return len(path.suffix) == 2 and any(path.with_suffix(each).exists() for each in (".b", ".B"))


def is_source(path: Path) -> bool:
    return language_of(path) is not None or path.suffix.lower() in OTHER_SOURCES


def is_source_file(path: Path) -> bool:
    """Tells it by the name, and by what lies beside it."""
    return is_source(path) and not _is_lettered_test(path)


def is_source_or_document(path: Path) -> bool:
    if is_source(path) or is_document(path):
        return not _is_lettered_test(path)
    return False


def is_settings_file(path: Path) -> bool:
    return path.suffix.lower() in SETTINGS


def is_settings_or_csv(path: Path) -> bool:
    return is_settings_file(path) or path.suffix.lower() == ".csv"


def is_data_file(path: Path) -> bool:
    """Tells whether its name and its first bytes allow a file to be an input or an answer."""
    if is_source_or_document(path) or is_executable(path) or is_archive(path):
        return False
    if LITTER.fullmatch(path.name):
        return False
    if has_input_word(path.name) or has_answer_word(path.name):
        return True
    is_misnamed_source = path.suffix.lower() == ".txt" and is_source(Path(path.stem))  # a.py.txt
    return not (is_settings_or_csv(path) or is_misnamed_source)


def has_word_for_tests(name: str) -> bool:
    """Tells it of tests_full too. The word "in" counts only at the end."""
    words = [word for word in WORD.findall(name) if word.lower() != "in"]
    return any(map(TEST_NAME.fullmatch, [name, *words]))


def roles_suggested_by(path: Path) -> list[Role]:
    """Returns the helpers that the file is named like."""
    words = [word.lower() for word in WORD.findall(path.stem)]
    return [role for role, pattern in HELPER_WORDS.items() if any(map(pattern.fullmatch, words))]


def role_with_whole_name(path: Path) -> Role | None:
    """Returns the brute force for brute.py, and None for cy_brute.py."""
    for role, pattern in HELPER_NAMES.items():
        if pattern.fullmatch(path.stem.lower()):
            return role
    return None


def is_solution(path: Path) -> bool:
    """Tells whether it is a source in any language, and is not named like a helper."""
    return is_source_file(path) and not roles_suggested_by(path)


def holds_saved_failures(directory: Path) -> bool:
    """Tells whether it is one of ours, where a .out file is a wrong output and no answer."""
    return directory.name == "failed" and directory.resolve().parent.parent == BUILD.resolve()


def natural_order(name: str) -> list[tuple[str, int]]:
    """Returns a sort key by which 2 comes before 10."""
    return [(text, int(digits or -1)) for text, digits in re.findall(r"(\D*)(\d*)", name.lower())]


def entries_in(directory: Path) -> list[Path]:
    """Returns the files and directories that are not hidden, in natural order."""
    visible = [path for path in directory.iterdir() if not path.name.startswith(".")]
    return sorted(visible, key=lambda path: natural_order(path.name))


def _is_python_environment(directory: Path) -> bool:
    return any(os.path.exists(directory / name) for name in TOOLS_FILES)


def is_made_by_a_tool(directory: Path) -> bool:
    """Tells whether it holds installed packages or the results of a build, ours included."""
    if TOOLS_DIRECTORY.fullmatch(directory.name) or _is_python_environment(directory):
        return True
    if ENVIRONMENTS_DIRECTORY.fullmatch(directory.name):
        return _is_python_environment(directory.parent)
    if is_marked_directory(directory) or holds_saved_failures(directory):
        return True
    return directory.resolve() == CACHE.resolve()  # a build under way has no marker


def files_in(
    directory: Path, follows_links: bool = True, above: tuple[Path, ...] = ()
) -> Iterator[Path]:
    """Yields the files below it in natural order, but none that is hidden or that a tool made. A
    link to a directory above is never followed."""
    above = (*above, directory.resolve())
    for path in entries_in(directory):
        if not os.path.isdir(path) or (os.path.islink(path) and not follows_links):
            yield path
        elif path.resolve() in above or len(above) > MOST_DEPTH:
            continue
        elif os.path.exists(path / "pyvenv.cfg") or not is_made_by_a_tool(path):
            yield from files_in(path, follows_links, above)  # `python -m venv .` spares the rest


@cache
def first_files_in(path: Path) -> list[Path]:
    """Returns as many files as can be read in a moment. Of a file, it returns that alone."""
    if not os.path.isdir(path):
        return [path]
    files: list[Path] = []
    with suppress(OSError):
        files.extend(islice(files_in(path), MOST_FILES_SEEN))
    return files


@cache
def holds_source(directory: Path) -> bool:
    if not os.path.isdir(directory):
        return False
    return any(map(is_source_file, first_files_in(directory)))
