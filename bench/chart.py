"""Draws Situ's time as a share of Dawn's, as an SVG bar chart."""
from html import escape

COLOURS = ("#1f6fb2", "#e08a1e", "#3a9a5b", "#8a5fbf")
LEFT, UNIT, TOP, BAR, GAP = 340, 360, 56, 10, 8


def text(x: float, y: float, words: str, anchor: str = "start", size: int = 12) -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" font-size="{size}">{escape(words)}</text>'


def bar(x: float, y: float, width: float, series: int) -> str:
    return f'<rect x="{x:.0f}" y="{y:.0f}" width="{width:.1f}" height="{BAR - 1}" fill="{COLOURS[series % 4]}"/>'


def draw_ratios(ratios: dict[str, list[float]], drivers: list[str]) -> str:
    pitch = BAR * len(drivers) + GAP
    width = LEFT + round(UNIT * max(1, *(max(row) for row in ratios.values()))) + 50
    height = TOP + pitch * len(ratios) + 10
    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" font-family="sans-serif">',
             f'<rect width="{width}" height="{height}" fill="white"/>',
             text(10, 22, "Situ's time as a share of Dawn's, on software drivers (shorter is better)", size=14),
             f'<path d="M{LEFT + UNIT} {TOP - 6}V{height - 10}" stroke="#bbb"/>',
             text(LEFT + UNIT, TOP - 10, "Dawn", "middle")]
    for series, driver in enumerate(drivers):
        parts += [bar(LEFT + 110 * series, TOP - 19, BAR, series), text(LEFT + 110 * series + 14, TOP - 10, driver)]
    for index, (title, row) in enumerate(ratios.items()):
        top = TOP + pitch * index
        parts.append(text(LEFT - 8, top + (pitch - GAP) / 2 + 4, title, "end"))
        for series, ratio in enumerate(row):
            y = top + BAR * series
            parts += [bar(LEFT, y, UNIT * ratio, series), text(LEFT + UNIT * ratio + 4, y + 8, f"{ratio:.2f}", size=9)]
    return "\n".join([*parts, "</svg>\n"])
