"""Draws a picture in ASCII. Tones differ in their characters too, so colour is only a help."""
from __future__ import annotations

from itertools import groupby

from ...base.terminal import Colour, paint
from ...base.text import printable
from ...picture import Lane, Panel, Picture, Tone

FILLS = {Tone.PLAIN: "=", Tone.GOOD: "#", Tone.BAD: "!", Tone.IDLE: "."}
COLOURS = {
    Tone.PLAIN: Colour.BLUE, Tone.GOOD: Colour.GREEN, Tone.BAD: Colour.RED, Tone.IDLE: Colour.GREY
}
MARK = "^"
CURVE_ROWS = 16
CURVE_SYMBOLS = "123456789abcdefghijklmnopqrstuvwxyz"


class _Row:
    def __init__(self, width: int) -> None:
        self._cells: list[tuple[str, Colour | None]] = [(" ", None)] * width

    def is_free(self, start: int, end: int) -> bool:
        return all(character == " " for character, _ in self._cells[max(start, 0):end])

    def put(self, start: int, text: str, colour: Colour | None = None) -> None:
        self._cells[start:start + len(text)] = [(character, colour) for character in text]

    def __str__(self) -> str:
        line = ""
        for colour, cells in groupby(self._cells, key=lambda cell: cell[1]):
            text = "".join(character for character, _ in cells)
            if colour:
                text = paint(text, colour)
            line += text
        return line.rstrip()


def _bar_text(label: str, tone: Tone, width: int) -> str:
    if len(label) > width:
        return FILLS[tone] * width
    if tone is Tone.IDLE or len(label) + 2 > width:
        return label.center(width, FILLS[tone])
    return f"[{label.center(width - 2, FILLS[tone])}]"


def _lane_rows(lane: Lane, scale: float, width: int) -> list[_Row]:
    bars, below = _Row(width + 1), _Row(width + 1)
    for bar in lane.bars:
        start = round(bar.start * scale)
        size = max(round(bar.end * scale) - start, int(bar.tone is not Tone.IDLE))
        bars.put(start, _bar_text(printable(bar.label), bar.tone, size), COLOURS[bar.tone])
    for mark in lane.marks:
        at = round(mark * scale)
        row = bars if bars.is_free(at, at + 1) else below
        row.put(at, MARK, Colour.YELLOW)
    if below.is_free(0, width + 1):
        return [bars]
    return [bars, below]


def _curve_rows(panel: Panel, scale: float, width: int) -> list[tuple[str, _Row]]:
    rows = [_Row(width + 1) for _ in range(CURVE_ROWS + 1)]
    rise = CURVE_ROWS / panel.height
    for symbol, curve in zip(CURVE_SYMBOLS, panel.curves):
        for (x, y), (next_x, _) in zip(curve.points, [*curve.points[1:], curve.points[-1]]):
            start = round(x * scale)
            rows[round(y * rise)].put(start, symbol * max(round(next_x * scale) - start, 1))
    names = {round(y * rise): label for y, label in panel.height_ticks()}
    return [(names.get(i, ""), row) for i, row in reversed(list(enumerate(rows)))]


def _axis(panel: Panel, scale: float, width: int) -> _Row:
    row = _Row(width + 12)
    for at, label in panel.ticks():
        start = round(at * scale)
        if panel.columns:
            start = int(at * scale - (len(label) - 1) / 2)
        if row.is_free(start - 1, start + len(label)):
            row.put(start, printable(label))
    return row


def _draw_panel(panel: Panel, total_width: int) -> list[str]:
    lines = [printable(panel.title)]
    if panel.is_empty:
        return lines
    names = [printable(name) for name in (panel.axis, *(lane.name for lane in panel.lanes))]
    heights = [label for _, label in panel.height_ticks()]
    margin = max(map(len, names + heights))
    width = max(total_width - margin - 9, 20)
    scale = width / panel.extent
    if isinstance(panel.extent, int) and scale >= 1:  # whole steps then look equally long
        widest_step = 5 if panel.columns else 12
        scale = min(int(scale), widest_step)
    rows, key = [], []
    if panel.curves:
        rows = _curve_rows(panel, scale, width)
        pairs = zip(CURVE_SYMBOLS, panel.curves)
        key = [", ".join(f"{symbol} = {printable(curve.name)}" for symbol, curve in pairs)]
    for name, lane in zip(names[1:], panel.lanes):
        rows += zip([name, ""], _lane_rows(lane, scale, width))
    lines += [f"{name:>{margin}} |{row}" for name, row in rows]
    lines.append(f"{names[0]:>{margin}}  {_axis(panel, scale, width)}")
    return lines + key


def draw_text(picture: Picture, width: int) -> str:
    blocks = ["\n".join(_draw_panel(panel, width)) for panel in picture.panels]
    key = [
        f"{paint(FILLS[tone] * 3, COLOURS[tone])} {printable(meaning)}"
        for tone, meaning in picture.legend.items()
    ]
    if picture.mark_means:
        key.append(f"{paint(MARK, Colour.YELLOW)} {printable(picture.mark_means)}")
    last_lines = ["   ".join(key), *(printable(note) for note in picture.notes)]
    footer = "\n".join(line for line in last_lines if line)
    return "\n\n".join(block for block in [*blocks, footer] if block)
