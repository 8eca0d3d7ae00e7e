"""Draws a picture as SVG. It brings its own background, so it reads on light and dark pages."""
from __future__ import annotations

from html import escape
from textwrap import wrap

from ...base.text import printable
from ...picture import Lane, Panel, Picture, Tone

WIDTH, PADDING, LANE_HEIGHT, BAR_HEIGHT, CURVES_HEIGHT = 760, 16, 28, 22, 220
LETTER_WIDTH = 7.2  # an upper estimate at the font's size, 12
PAPER, INK, GRID = "#fbfbf9", "#1f2933", "#d9dde2"
FILLS = {Tone.PLAIN: "#a8c8ec", Tone.GOOD: "#8fd3b6", Tone.BAD: "#b93c1e", Tone.IDLE: "#e4e6e9"}
STROKES = ["#0b62b0", "#c2500a", "#14805e", "#a03d8f", "#7a6400", "#2596be", "#52606d", "#b3123c"]


class _Canvas:
    """An SVG that is filled from the top. `top` is the first free height."""

    def __init__(self) -> None:
        self.elements: list[str] = []
        self.top = float(PADDING)

    def add(self, tag: str, content: str = "", **attributes: float | str) -> None:
        opening = tag
        for name, value in attributes.items():
            if not isinstance(value, str):
                value = f"{value:.5g}"
            opening += f' {name.replace("_", "-")}="{value}"'
        if content:
            self.elements.append(f"<{opening}>{content}</{tag}>")
        else:
            self.elements.append(f"<{opening}/>")

    def text(self, x: float, middle: float, words: str, **style: str) -> None:
        if words:
            self.add("text", escape(printable(words)), x=x, y=middle + 4, **style)

    def paragraph(self, words: str, **style: str) -> None:
        for line in wrap(printable(words), int((WIDTH - 2 * PADDING) / LETTER_WIDTH)):
            self.text(PADDING, self.top + 8, line, **style)
            self.top += 20

    def mark(self, x: float, top: float) -> None:
        self.add("path", d=f"M{x:.5g} {top + 1:.5g}v{LANE_HEIGHT - 2}m0 -6l4 6h-8z", stroke=INK)


def _draw_lane(canvas: _Canvas, lane: Lane, left: float, scale: float) -> None:
    middle = canvas.top + LANE_HEIGHT / 2
    canvas.text(left - 10, middle, lane.name, text_anchor="end")
    for bar in lane.bars:
        x, width = left + bar.start * scale, (bar.end - bar.start) * scale
        canvas.add(
            "rect", x=x, y=middle - BAR_HEIGHT / 2, width=max(width - 1, 1), height=BAR_HEIGHT,
            rx=2, fill=FILLS[bar.tone],
        )
        if len(bar.label) * LETTER_WIDTH < width:
            colour = "#fff" if bar.tone is Tone.BAD else INK
            canvas.text(x + width / 2, middle, bar.label, text_anchor="middle", fill=colour)
    for mark in lane.marks:
        canvas.mark(left + mark * scale, canvas.top)
    canvas.top += LANE_HEIGHT


def _draw_curves(canvas: _Canvas, panel: Panel, left: float, scale: float) -> None:
    bottom, rise = canvas.top + CURVES_HEIGHT, (CURVES_HEIGHT - 8) / panel.height
    for y, label in panel.height_ticks():
        canvas.add("path", d=f"M{left:.5g} {bottom - y * rise:.5g}h{panel.extent * scale:.5g}",
                   stroke=GRID)
        canvas.text(left - 10, bottom - y * rise, label, text_anchor="end")
    for i, curve in enumerate(panel.curves):
        colour = STROKES[i % len(STROKES)]
        points = [(left + x * scale, bottom - y * rise) for x, y in curve.points]
        path = "M{:.5g} {:.5g}".format(*points[0])
        path += "".join(f"H{x:.5g}V{y:.5g}" for x, y in points[1:])
        canvas.add("path", d=path, fill="none", stroke=colour, stroke_width=2)
        canvas.add("circle", cx=points[-1][0], cy=points[-1][1], r=3.5, fill=colour)
        canvas.text(WIDTH - PADDING, canvas.top + 8 + 18 * i, curve.name, text_anchor="end",
                    fill=colour, font_weight="bold")
    canvas.top = bottom + 4


def _draw_panel(canvas: _Canvas, panel: Panel) -> None:
    canvas.paragraph(panel.title, font_weight="bold")
    if not panel.is_empty:
        names = [panel.axis, *(lane.name for lane in panel.lanes)]
        names += [label for _, label in panel.height_ticks()]
        left = PADDING + 10 + LETTER_WIDTH * min(max(map(len, names)), 40)
        key_width = LETTER_WIDTH * max((len(curve.name) for curve in panel.curves), default=0)
        scale = (WIDTH - left - key_width - 2 * PADDING) / panel.extent
        if panel.columns:
            scale = min(scale, 44)
        canvas.top += 4
        height = CURVES_HEIGHT * bool(panel.curves) + LANE_HEIGHT * len(panel.lanes)
        for at, label in panel.ticks():
            x = left + at * scale
            if not panel.columns:
                canvas.add("path", d=f"M{x:.5g} {canvas.top:.5g}v{height + 3}", stroke=GRID)
            canvas.text(x, canvas.top + height + 14, label, text_anchor="middle")
        canvas.text(left - 14, canvas.top + height + 14, panel.axis, text_anchor="end",
                    font_style="italic")
        if panel.curves:
            _draw_curves(canvas, panel, left, scale)
        for lane in panel.lanes:
            _draw_lane(canvas, lane, left, scale)
        canvas.top += 24
    canvas.top += 8


def _draw_legend(canvas: _Canvas, picture: Picture) -> None:
    x, middle = float(PADDING), canvas.top + LANE_HEIGHT / 2
    for tone, meaning in picture.legend.items():
        canvas.add("rect", x=x, y=middle - 7, width=18, height=14, rx=2, fill=FILLS[tone])
        canvas.text(x + 24, middle, meaning)
        x += 40 + LETTER_WIDTH * len(meaning)
    if picture.mark_means:
        canvas.mark(x + 9, canvas.top)
        canvas.text(x + 20, middle, picture.mark_means)
    if picture.legend or picture.mark_means:
        canvas.top += LANE_HEIGHT


def draw_svg(picture: Picture, title: str) -> str:
    canvas = _Canvas()
    for panel in picture.panels:
        _draw_panel(canvas, panel)
    _draw_legend(canvas, picture)
    for note in picture.notes:
        canvas.paragraph(note)
    height = round(canvas.top + PADDING / 2)
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" role="img"'
        f' viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="12" fill="{INK}">',
        f"<title>{escape(printable(title))}</title>",
        f'<rect x="0.5" y="0.5" width="{WIDTH - 1}" height="{height - 1}" rx="6" fill="{PAPER}"'
        f' stroke="{GRID}"/>',
        *canvas.elements,
        "</svg>\n",
    ])
