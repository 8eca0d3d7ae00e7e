"""Java."""
import re
from dataclasses import replace
from pathlib import Path

from .compiler import (
    CompileError, Program, build_once, call, identity, locate, plain_code, plain_name,
)
from .language import Allowance, Language


def _build(command: list[str], source: Path, static: bool) -> Program:
    """A class that is not public may be in a file of any name, so `public` is blanked."""
    text_or_public = r"""(?s)("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|//[^\n]*|/\*.*?\*/)|\bpublic"""
    declares = r"(?=(?:\s+(?:final|abstract|strictfp))*\s+(?:class|interface|enum|record)\s+(\w+))"
    name, code = plain_name(source, ".java"), plain_code(source)
    preferred = [public for _, public in re.findall(text_or_public + declares, code)] + ["Main"]
    code = re.sub(text_or_public + declares, lambda match: match[1] or "      ", code)

    def build(folder: Path) -> str:
        (folder / name).write_bytes(code.encode())
        return call([*command, "-d", "program", name], source, folder)[1]

    program = build_once((identity(command), name, code), build)
    mains = [
        path for path in sorted(program.path.rglob("*.class"))
        if all(mark in path.read_bytes() for mark in (b"\0\4main", b"([Ljava/lang/String;)V"))
    ]
    if not mains:
        raise CompileError(source, "no class has a method main(String[])")
    main = min(mains, key=lambda path: (*preferred, path.stem).index(path.stem))
    return replace(program, command=(
        locate("java"), "-Xss64m", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-DONLINE_JUDGE=true",
        "-Duser.language=en", "-Duser.country=US", "-cp", str(program.path),
        ".".join(main.relative_to(program.path).with_suffix("").parts),
    ))


JAVA = Language(
    "Java", (".java",), _build, "javac",
    ("-encoding", "UTF-8", "-nowarn", "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"),
    allowance=Allowance(2, 2, 128), heap_flag="-Xmx",
)
