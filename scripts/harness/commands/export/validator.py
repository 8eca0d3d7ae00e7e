"""Cuts a stand-alone input validator out of reader.py and a problem's cases.py."""
from __future__ import annotations

import ast
from pathlib import Path

from ... import reader
from ...base.paths import display_path
from ...base.text import read_text
from ...base.verdict import JudgeError
from ...problem import Problem

MAIN = '''

if __name__ == "__main__":
    import sys

    text = sys.stdin.buffer.read().decode("utf-8", "replace")
    try:
        reader = Reader(text)
        parsed = parse(reader)
        reader.finish()
        if render(parsed) != text:
            raise Illegal("the blanks, line ends or spelling of numbers are not the usual ones")
    except Illegal as illegal:
        print(illegal, file=sys.stderr)
        sys.exit(43)
    sys.exit(42)
'''


def _names(statement: ast.AST, context: type[ast.expr_context]) -> set[str]:
    return {
        node.id for node in ast.walk(statement)
        if isinstance(node, ast.Name) and isinstance(node.ctx, context)
    }


def _defined_by(statement: ast.stmt) -> set[str]:
    if isinstance(statement, (ast.FunctionDef, ast.ClassDef)):
        return {statement.name}
    if isinstance(statement, (ast.Import, ast.ImportFrom)):
        return {(alias.asname or alias.name).partition(".")[0] for alias in statement.names}
    loops = [node for node in ast.walk(statement) if isinstance(node, ast.comprehension)]
    return _names(statement, ast.Store).difference(*(_names(loop, ast.Store) for loop in loops))


def _needed(statements: list[ast.stmt]) -> list[ast.stmt]:
    """Returns the top-level statements that parse and render depend on."""
    names = {"parse", "render"}
    while True:
        kept = [statement for statement in statements if _defined_by(statement) & names]
        used = names.union(*(_names(statement, ast.Load) for statement in kept))
        if used == names:
            return kept
        names = used


def validator_source(problem: Problem) -> str:
    path = problem.folder / "cases.py"
    parts = ["#!/usr/bin/env python3\n" + read_text(Path(reader.__file__)).rstrip()]
    for statement in _needed(problem.cases_tree().body):
        module = str(getattr(statement, "module", ""))  # of `from module import`
        if not module.startswith("harness"):
            parts.append(ast.unparse(statement))
        elif module != "harness.reader":
            fault = f"parse and render cannot use {module} in a package"
            raise JudgeError(f"{display_path(path)}: {fault}")
    return "\n\n\n".join(parts) + "\n" + MAIN
