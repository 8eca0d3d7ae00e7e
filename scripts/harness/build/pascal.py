"""Pascal."""
from pathlib import Path

from ..text import printable
from .compiler import CompileError, Program, build_once, call, identity, plain_code, plain_name
from .language import Language


def _build(command: list[str], source: Path, static: bool) -> Program:
    """The copy's name gains a _, or fpc would take a math.pas for the unit that it uses."""
    name, code = plain_name(source, f"_{source.suffix.lower()}"), plain_code(source)

    def build(folder: Path) -> str:
        (folder / "source").mkdir()
        (folder / "source" / name).write_bytes(code.encode())
        try:
            _, said = call([*command, "-FE.", "-oprogram", f"source/{name}"], source, folder)
        except CompileError as error:
            raise CompileError(source, error.words.replace(name, printable(source.name))) from error
        return said.replace(name, printable(source.name))

    return build_once((identity(command), name, code), build)


PASCAL = Language(
    "Pascal", (".pas", ".pp"), _build, "fpc",
    ("-O2", "-Sg", "-gl", "-l-", "-v0ew", "-dONLINE_JUDGE"), checks=("-O-", "-Cr", "-Co"),
)
