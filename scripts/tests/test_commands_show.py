"""The two renderers, and `show`."""
from unittest import mock
from xml.etree import ElementTree

from support import ScratchTest

from harness.commands.show.draw_svg import draw_svg
from harness.commands.show.draw_text import draw_text
from harness.picture import Bar, Curve, Lane, Panel, Picture, Tone

DRAWN = """Walk
   2 |222222222222222222222
     |
     |
     |
     |
     |
     |
     |
   1 |
     |
     |
     |
     |
     |
     |
     |
   0 |11111111111111111111
time  0         1         2
1 = a, 2 = b

Table
 row |     [#W#]
time    A    B

### won   ^ deadline
A note."""


def texts_in(svg):
    return [element.text for element in ElementTree.fromstring(svg) if element.text]


class Pictures(ScratchTest):
    def test_bars_and_marks_are_to_scale(self):
        lane = Lane("job", [Bar(0, 1, tone=Tone.IDLE), Bar(1, 3, "a", Tone.BAD)], marks=[2, 4])
        self.assertEqual(draw_text(Picture([Panel("Title", [lane])]), 33).splitlines(), [
            "Title",
            " job |.....[!!!a!!!!]     ^",
            "     |          ^",
            "time  0    1    2    3    4",
        ])

    def test_curves_columns_and_the_legend(self):
        curves = Panel("Walk", curves=[Curve("a", [(0, 0), (2, 2)]), Curve("b", [(0, 2), (2, 2)])])
        table = Panel("Table", [Lane("row", [Bar(1, 2, "W", Tone.GOOD)])], columns=["A", "B"])
        picture = Picture([curves, table], {Tone.GOOD: "won"}, "deadline", ["A note."])
        self.assertEqual(draw_text(picture, 33).split("\n"), DRAWN.split("\n"))

    def test_only_the_bars_are_painted(self):
        picture = Picture([Panel("Title", [Lane("job", [Bar(0, 1, "a", Tone.BAD)])])])
        with mock.patch.dict(draw_text.__globals__, paint=lambda text, _: f"<{text}>"):
            self.assertEqual(draw_text(picture, 33).splitlines()[1], " job |<[!!!!a!!!!!]>")

    def test_an_empty_panel_is_its_title(self):
        self.assertEqual(draw_text(Picture([Panel("Nothing")]), 80).strip(), "Nothing")

    def test_text_stays_text(self):
        hostile, shown = "<b>&\"\x1b\0", '<b>&"\\x1b\\x00'
        panels = [
            Panel(hostile, [Lane(hostile, [Bar(0, 1, hostile)])], axis=hostile, columns=[hostile]),
            Panel("", curves=[Curve(hostile, [(0, 0), (1, 1)])]),
        ]
        picture = Picture(panels, {Tone.BAD: hostile}, hostile, [hostile])
        self.assertTrue(all(line.isprintable() for line in draw_text(picture, 80).split("\n")))
        words = texts_in(draw_svg(picture, hostile))
        self.assertEqual({word for word in words if "<" in word}, {shown})
