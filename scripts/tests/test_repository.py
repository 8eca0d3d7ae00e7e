"""What must hold across files."""
import ast
import difflib
import re
import unittest
from collections import defaultdict
from importlib.util import resolve_name

from support import OUR_FOLDERS, ROOT

from harness import LAYERS
from harness.problem.judges import all_judges

SOLUTIONS = [folder / "main.c" for folder in OUR_FOLDERS]
C89_HEADERS = set("assert ctype errno float limits locale math setjmp signal stdarg stddef stdio "
                  "stdlib string time".split())
OTHER_FACTS = {  # as the last column of the manual's table of judges words them
    "final_newline": {"yes": "output must end in a newline", "no": "final newline optional"},
    "source_bytes": "source up to {} bytes",
    "source_characters": "source up to {} characters",
    "dialect": {
        "ISO": "no GNU extensions", "GNU": "GNU extensions allowed",
        "ISO for C++": "no GNU extensions in C++", "ISO for C": "no GNU extensions in C",
    },
    "accepts_some_newer": {"yes": "some newer C++ compiles too", "no": "no newer C++ compiles"},
    "java_class": "Java class must be {}",
    "lacks_bits_header": "no `bits/stdc++.h` in {}",
    "java_allowance": {"yes": "extra time for Java", "no": "no extra time for Java"},
    "python_allowance": {"yes": "extra time for Python", "no": "no extra time for Python"},
    "file_access": {"yes": "file access", "no": "no file access"},
    "also": "{}",
}


def imported_by(path):
    """The full name of everything that a file of the harness imports."""
    package = ".".join(path.parent.relative_to(ROOT / "scripts").parts)
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def short_program_in(folder):
    return next(folder.glob("short.c"), folder / "brute.c")


def row_of(facts):
    def worded(wordings):
        for key, wording in wordings.items():
            if key in facts:
                value = facts[key].removesuffix(" †")
                text = wording[value] if isinstance(wording, dict) else wording.format(value)
                yield text + facts[key].removeprefix(value)

    newest = worded({"c": "C{}", "c++": "C++{}", "java": "Java {}", "python": "Python {}"})
    plain = "long_bits", "online_judge", "counts_untouched_memory", "minds_layout"
    cells = [facts["name"], facts.get("compilers"), ", ".join(newest), *map(facts.get, plain)]
    return f"| {' | '.join(cell or '?' for cell in cells)} | {'; '.join(worded(OTHER_FACTS))} |"


class Repository(unittest.TestCase):
    maxDiff = None

    def test_no_import_runs_upward(self):
        harness = ROOT / "scripts" / "harness"
        depth = {name: row for row, names in enumerate(LAYERS) for name in names}
        for path in set(harness.rglob("*.py")) - {harness / "__init__.py"}:
            own = path.relative_to(harness).with_suffix("").parts[0]
            used = {name.split(".")[1] for name in imported_by(path) if name.startswith("harness.")}
            for other in used - {own}:
                self.assertGreater(depth[other], depth[own], f"{path} imports {other}")

    def test_each_main_can_be_pasted_into_a_submit_form(self):
        for path in SOLUTIONS:
            code = path.read_bytes()
            self.assertTrue(code.isascii() and len(code) < 14 * 1024, path)
            self.assertNotRegex(code, rb"%[-0-9]*(ll|I64)", path)
            headers = re.findall(r"#include\s*(\S+)", code.decode())
            self.assertLessEqual(set(headers), {f"<{name}.h>" for name in C89_HEADERS}, path)

    def test_shared_sections_are_the_same_text(self):
        copies = defaultdict(dict)
        for path in SOLUTIONS:
            for name, text in re.findall(
                r"(?s)/\* ---- (\w+): the same text(.*?)(?=/\* ---- |\Z)", path.read_text("utf-8")
            ):
                copies[name][path.parent.name] = text.rstrip()
        self.assertLessEqual(set(copies), {"Input", "Output", "Memory", "Sorting", "Lists"})
        for name, texts in copies.items():
            first, *others = texts
            for other in others:
                self.assertEqual(texts[first], texts[other], f"{name} in {first} and in {other}")

    def test_a_main_reads_from_the_top(self):
        for path in SOLUTIONS:
            own, support = path.read_text("utf-8").split("/* ==== You may stop reading here")
            self.assertIn("\nint main(void)\n", own, path)
            self.assertNotIn("the same text", own, path)
            self.assertRegex(support, r"\A.*\n\n/\* ---- \w+: the same text", path)

    def test_each_problem_has_a_short_program_that_its_notes_link_to(self):
        for folder in OUR_FOLDERS:
            short = short_program_in(folder)
            self.assertLessEqual(len(short.read_bytes().splitlines()), 80, short)
            notes = (folder / "README.md").read_text("utf-8").partition("## Algorithm")[2]
            self.assertIn(f"]({short.name})", notes.partition("\n## ")[0], folder)

    def test_a_wrong_solution_is_a_small_diff_from_the_short_program(self):
        for path in (path for folder in OUR_FOLDERS for path in folder.glob("wrong/*.c")):
            right, wrong = (
                each.read_text("utf-8").partition("*/")[2].splitlines()
                for each in (short_program_in(path.parents[1]), path)
            )
            changed = [line for line in difflib.ndiff(right, wrong) if line[0] in "+-"]
            self.assertIn(len(changed), range(1, 15), path)

    def test_links_between_pages_lead_somewhere(self):
        for folder in [ROOT, ROOT / "judge", ROOT / "problems", ROOT / "scripts", *OUR_FOLDERS]:
            page = folder / "README.md"
            for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8")):
                self.assertTrue((page.parent / target).exists(), f"{page}: {target}")

    def test_the_manuals_table_of_judges_is_true_to_the_file(self):
        page = (ROOT / "judge" / "README.md").read_text("utf-8")
        table = page.partition("\n| judge | compilers |")[2].partition("\n\n")[0]
        self.assertEqual(table.split("\n")[2:], [row_of(judge.facts) for judge in all_judges()])
