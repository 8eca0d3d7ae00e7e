"""The statement part of a problem's notes, as plain text and as LaTeX."""
from __future__ import annotations

import re
from textwrap import fill, indent

from ...base.paths import display_path
from ...base.text import decode, read_text
from ...base.verdict import JudgeError
from ...problem import Problem
from ...suite.fixed import Case

SECTIONS = ["Task", "Input", "Output"]
TEX_CHARACTERS = {
    **{character: f"\\{character}" for character in "&%$#_{}"},
    "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}",
    "<": "$<$", ">": "$>$", "|": "$|$", "≤": r"$\le$", "≥": r"$\ge$", "≠": r"$\ne$",
    "·": r"$\cdot$", "×": r"$\times$", "−": "$-$", "²": "$^2$", "…": r"\ldots{}",
    '"': r"\char34{}", "[": "{[}", "]": "{]}",
}
LOST_MARKUP = {
    "a table": r"(?m)^(?=.*\|)(?=.*-)[ |:-]+$",  # the row under its headings
    "$math$": r"\$\$|\$[^\s$](?:[^$]*[^\s$])?\$(?!\d)",  # but not "$5 and $6"
}
ITEM_MARK = re.compile(r"(?:[-*]|\d+[.)]) +")  # "- " or "12. "
# Fenced code, or text up to a blank line, a list item or a fence: "A paragraph\nof two lines".
BLOCK = re.compile(rf"```.*?```|\S.*?(?=\n *\n|\n{ITEM_MARK.pattern}|\n```|\s*\Z)", re.DOTALL)


def _sections(problem: Problem) -> dict[str, list[str]]:
    """Splits each section into blocks: paragraphs, list items with their marks, and fenced code."""
    path = problem.folder / "README.md"
    _, *parts = re.split(r"^## +(.*?) *$", read_text(path), flags=re.MULTILINE)
    bodies = dict(zip(parts[::2], parts[1::2]))
    sections = {}
    for title in SECTIONS:
        if title not in bodies:
            raise JudgeError(f"{display_path(path)} needs a section '## {title}'")
        body = re.sub(r"!\[[^]]*\]\([^)]*\)", "", bodies[title])
        body = re.sub(r"\[([^]]*)\]\([^)]*\)", r"\1", body)
        sections[title] = BLOCK.findall(body)
    if problem.input_note:
        sections["Input"].append(f"In this version, {problem.code}: {problem.input_note}.")
    return sections


def lost_markup(problem: Problem) -> list[str]:
    """Names the kinds of Markdown in the statement that the conversion does not keep."""
    blocks = [block for section in _sections(problem).values() for block in section]
    prose = re.sub(r"(?s)```.*?```|`[^`]*`", "", "\n".join(blocks))
    return [name for name, pattern in LOST_MARKUP.items() if re.search(pattern, prose)]


def _code_in(block: str) -> str:
    return block.partition("\n")[2].removesuffix("```")


def _tex_escape(text: str) -> str:
    return "".join(TEX_CHARACTERS.get(character, character) for character in text)


def _tex_inline(text: str) -> str:
    pieces = re.split(r"`([^`]*)`", " ".join(text.split()))  # prose and code, in turns
    pieces = [_tex_escape(piece) for piece in pieces]
    pieces[::2] = [re.sub(r"\*\*(.+?)\*\*", r"\\textbf{\1}", prose) for prose in pieces[::2]]
    pieces[1::2] = [f"\\texttt{{{code}}}" for code in pieces[1::2]]
    return "".join(pieces)


def _tex_block(block: str) -> str:
    if block.startswith("```"):
        return f"\\begin{{verbatim}}\n{_code_in(block)}\\end{{verbatim}}"
    mark = ITEM_MARK.match(block)
    if mark:
        label = ""
        if block[0].isdigit():
            label = f"[{mark[0].strip()}]"
        item = f"\\item{label} {_tex_inline(block[mark.end():])}"
        return f"\\begin{{itemize}}\n{item}\n\\end{{itemize}}"
    return _tex_inline(block)


def as_tex(problem: Problem) -> str:
    """Returns the statement in LaTeX, without the samples, which the typesetting tools add."""
    parts = [f"\\problemname{{{_tex_escape(problem.title)}}}"]
    for title, blocks in _sections(problem).items():
        if title != "Task":
            parts.append(f"\\section*{{{title}}}")
        parts += map(_tex_block, blocks)
    return "\n\n".join(parts).replace("\\end{itemize}\n\n\\begin{itemize}\n", "") + "\n"


def _plain_block(block: str) -> str:
    if block.startswith("```"):
        return indent(_code_in(block).rstrip("\n"), "    ")
    words = " ".join(block.replace("`", '"').replace("**", "").split())
    mark = ITEM_MARK.match(words)
    if mark:
        return fill(words, 78, subsequent_indent=" " * mark.end())
    return fill(words, 78)


def as_plain_text(problem: Problem, samples: list[Case]) -> str:
    parts = [problem.title]
    for title, blocks in _sections(problem).items():
        parts += [title.upper(), *map(_plain_block, blocks)]
    for number, sample in enumerate(samples, 1):
        parts += [f"SAMPLE INPUT {number}", sample.text.rstrip("\n")]
        parts += [f"SAMPLE OUTPUT {number}", decode(sample.answer_bytes).rstrip("\n")]
    return "\n\n".join(parts) + "\n"
