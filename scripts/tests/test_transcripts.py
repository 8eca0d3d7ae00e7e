"""Each scenario of transcripts/, and each example of the manuals, prints just what it shows."""
import difflib
import unittest

from support import ROOT
from transcript import (
    MANUALS, TRANSCRIPTS, ScenarioRunner, matches, scenarios_in, with_lines_kept,
)


class Scenarios(unittest.TestCase):
    """It gets a method for each scenario, below."""


def test_of(scenario):
    def test_scenario(self):
        for step, printed in ScenarioRunner(scenario).run():
            if not matches(step.body, printed):
                found = with_lines_kept(step.body, printed)
                diff = difflib.unified_diff(step.body, found, "written", "printed", lineterm="")
                place = f"{scenario.path.relative_to(ROOT)}:{step.start}"
                self.fail("\n".join([place, step.line, *diff, "`make transcripts` rewrites it"]))

    return test_scenario


for path in [*MANUALS, *TRANSCRIPTS]:
    for each in scenarios_in(path):
        name = f"test_{path.stem}: {each.name}".replace(".", "_")
        assert not hasattr(Scenarios, name), f"two scenarios are called {each.name}"
        setattr(Scenarios, name, test_of(each))


class Matching(unittest.TestCase):
    def test_only_times_and_memory_may_differ(self):
        row = "a.c  AC  1 case  0.001 s    0.6 MiB"
        self.assertTrue(matches([row], ["a.c  AC  1 case  0.212 s   10.6 MiB"]))
        self.assertFalse(matches([row], [row.replace("1 case", "2 cases")]))
        self.assertFalse(matches([row], [row, ""]))

    def test_a_wildcard_hides_no_line_of_ours(self):
        expected = ["CE", "  [...]", "[1]"]
        self.assertTrue(matches(expected, ["CE", "  a.c:1: error", "  1 | x", "[1]"]))
        self.assertFalse(matches(expected, ["CE", "  a.c:1: error", "  hint:   false", "[1]"]))

    def test_rewriting_keeps_the_wildcards(self):
        expected, printed = ["CE", "[...]", "a [...]", "[1]"], ["CE", "x", "y", "a b", "[2]"]
        self.assertEqual(with_lines_kept(expected, printed), ["CE", "[...]", "a [...]", "[2]"])
