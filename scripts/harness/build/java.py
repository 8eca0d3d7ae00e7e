"""Builds Java sources, and finds the class to run."""
from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..base.text import encode, first_number, read_source
from .cache import cached
from .compiler import (
    QUOTED, CompileError, Confinement, Program, Readable, build_once, call, call_with_other_name,
    compiler_key, identifier_stem, locate,
)
from .language import SLASH_COMMENT, Allowance, BuildOptions, Language, build_with_parts
from .readable import installation_of

# A judge has none of the user's options. Without a UTF-8 locale, a path must be ASCII.
CLEAN_ENVIRONMENT = [
    "/usr/bin/env", "-u", "JAVA_TOOL_OPTIONS", "-u", "_JAVA_OPTIONS", "-u", "JDK_JAVA_OPTIONS",
    "-u", "JDK_JAVAC_OPTIONS", "-u", "CLASSPATH", "LC_ALL=C.UTF-8",
]
RUNTIME_FLAGS = [
    "-Xss64m", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Duser.language=en", "-Duser.country=US",
    "-XX:MaxJavaStackTraceDepth=200",  # so that a trace's head is kept
    "-Djava.io.tmpdir=.",  # Java ignores TMPDIR
]
WITHOUT_MACRO = "-UONLINE_JUDGE"  # a flag of ours, and not of javac's
YOUNG_KIB, RUNTIME_KIB = 32 * 1024, 4 * 1024  # the parts of the heap that a large array cannot use
# A large first heap is not collected until it is full, and its garbage counts as memory. A smaller
# one than this costs a tenth more time on a large input.
FIRST_HEAP_KIB = 64 * 1024
# The "public" of "public final class Queue", outside any string or comment, and the class's name.
PUBLIC_CLASS = re.compile(
    rf"({QUOTED}|{SLASH_COMMENT})|\bpublic"
    r"(?=(?:\s+(?:final|abstract|strictfp))*\s+(?:class|interface|enum|record)\s+(\w+))", re.S
)
CLASS = re.compile(r"\b(?:class|interface|enum|record)\s+(\w+)")
STATIC_MAIN = re.compile(r"\bstatic\b[\w\s]*\bvoid\s+main\b")  # "static public void main"
MODULE_INFO = "module-info.java"  # which would forbid a class with no package
JDK_25 = 69  # the class file version from which a main needs neither `static` nor arguments


def _has_usual_main(data: bytes) -> bool:
    return b"\0\4main" in data and b"([Ljava/lang/String;)V" in data


def _has_main(data: bytes) -> bool:
    if int.from_bytes(data[6:8], "big") >= JDK_25:
        return b"\0\4main" in data
    return _has_usual_main(data)


def _main_class(classes: dict[str, bytes], preferred: list[str], source: Path) -> str:
    def rank(name: str) -> tuple[bool, int, bool]:
        own = name.rpartition("/")[2]
        return not _has_usual_main(classes[name]), [*preferred, own].index(own), "$" in own

    candidates = [name for name, data in classes.items() if _has_main(data)]
    if not candidates:
        raise CompileError(source, "no class has a method main(String[])", lacks_main=True)
    return min(candidates, key=rank).replace("/", ".")


def _jar(classes: dict[str, bytes]) -> bytes:
    """Packs the classes into a jar for the run's own directory, as a class path cannot hold ':'."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as jar:
        for name, code in classes.items():
            jar.writestr(f"{name}.class", code)
    return data.getvalue()


def _notes(main: str, has_static_main: bool) -> tuple[str, ...]:
    package = main.rpartition(".")[0]
    if not has_static_main:
        return ("a main that is not static needs JDK 25, so most judges refuse it",)
    if package:
        return (f"most judges refuse a class in a package; take out 'package {package};'",)
    return ()


def _own_version() -> int:
    javac = [*CLEAN_ENVIRONMENT, locate("javac"), "-version"]

    def fill(folder: Path) -> None:
        (folder / "text").write_text(call(javac, Path("javac"))[1])

    text = (cached(compiler_key(["javac", "-version"]), fill) / "text").read_text()
    return first_number(r"javac (?:1\.)?(\d+)", text)


def _compile(
    compiling: list[str], copies: dict[str, str], source: Path, options: BuildOptions
) -> Program:
    """Compiles these texts by these names, of which the first is the source's."""
    def build(folder: Path) -> str:
        (folder / "program").mkdir()
        for name, code in copies.items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_bytes(encode(code))
        argv = [*compiling, *copies]
        return call_with_other_name(argv, source, options.sandbox, folder, next(iter(copies)))

    key = compiler_key([JAVA.tool]), compiling, copies, options.is_for_table
    try:
        return build_once(key, build)
    except CompileError as error:
        raise CompileError(source, re.sub(r"(?m)^part\d+/", "", error.diagnostics)) from error


def _build(command: list[str], source: Path, options: BuildOptions) -> Program:
    """Compiles a copy with `public` blanked out, so that the file may have any name."""
    code = read_source(source)
    public_classes = [public for _, public in PUBLIC_CLASS.findall(code) if public]
    preferred = [*public_classes, "Main"]
    preferred += CLASS.findall(JAVA.code_in(source))  # as `java FILE` would
    code = PUBLIC_CLASS.sub(lambda match: match[1] or "      ", code)
    has_static_main = bool(STATIC_MAIN.search(JAVA.code_in(source)))
    # A file with no class gets one of its own name, which must not be `final` or `Scanner`.
    ending = ".java" if has_static_main else "_.java"
    name = identifier_stem(source) + ending
    flags = [flag for flag in command[1:] if flag != WITHOUT_MACRO]
    compiling = [*CLEAN_ENVIRONMENT, locate(command[0]), *flags, "-d", "program"]
    running = list(RUNTIME_FLAGS)
    if WITHOUT_MACRO not in command:
        running.append("-DONLINE_JUDGE=true")

    def compile_with(parts: Sequence[Path]) -> Program:
        copies = {name: code}
        for number, part in enumerate(parts):
            if part.name != MODULE_INFO:
                copies[f"part{number}/{part.name}"] = read_source(part)
        return _compile(compiling, copies, source, options)

    program = build_with_parts(compile_with, source, options.parts)
    classes = {
        path.relative_to(program.path).with_suffix("").as_posix(): path.read_bytes()
        for path in sorted(program.path.rglob("*.class"))
    }
    main = _main_class(classes, preferred, source)
    return replace(
        program, command=(*CLEAN_ENVIRONMENT, locate("java"), *running, "-cp", "program.jar", main),
        files={"program.jar": _jar(classes)}, notes=_notes(main, has_static_main), main_class=main,
        has_public_main_class=main.rpartition(".")[2] in public_classes,
    )


def _with_heap(program: Program, memory_kib: int) -> Program:
    """Returns the program with a heap in which one array may take the whole memory limit."""
    heap_kib = memory_kib + YOUNG_KIB + RUNTIME_KIB
    *runtime, main = program.command
    sizes = [
        f"-Xms{min(FIRST_HEAP_KIB, heap_kib)}k", f"-Xmx{heap_kib}k", f"-XX:NewSize={YOUNG_KIB}k",
        f"-XX:MaxNewSize={YOUNG_KIB}k",
    ]
    return replace(program, command=(*runtime, *sizes, main), heap_kib=heap_kib)


def _readable(program: Program, sandbox: Confinement) -> Readable:
    """Its classes are copied into the run's own folder."""
    return Readable(installation_of(locate("java")))


JAVA = Language(
    "Java", (".java",), _build, "javac",
    ("-encoding", "UTF-8", "-nowarn", "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"),
    flags_for_standard=lambda version, _: (f"--release={version}",), own_version=_own_version,
    without_macro=WITHOUT_MACRO, main_pattern=r"\bvoid\s+main\b",
    trivial_code="class Main { public static void main(String[] arguments) {} }\n",
    allowance=Allowance(2, 2, 128), with_heap=_with_heap, readable=_readable,
)
