"""The whole picture as shapes: a headline, the panels with their captions, and a key."""

from itertools import product

from lamancert.drawing import lettering
from lamancert.drawing.graph_layout import place_vertices
from lamancert.drawing.graph_panel import graph_panel, spread
from lamancert.drawing.model import Scene
from lamancert.drawing.placed_panel import placed_panel
from lamancert.drawing.signs import sample_of
from lamancert.drawing.strokes import Panel, Words, beside, boxed, moved, stacked
from lamancert.drawing.tree_panel import tree_panel

MARGIN = 16.0
NARROWEST = 380.0
ASPECT = 1.45


def compose(subject: Scene, escape: bool) -> Panel:
    """Lay the picture out. With `escape`, what the font lacks is spelt out."""
    names = lettering.short_names(subject.labels, escape)
    body = arrange(subject, names)
    room = max(body.width, NARROWEST)
    size = min(18.0, 11.0 + (room - NARROWEST) / 150)
    zoom = size / 11 if subject.at else 1  # such a picture may be wide, and is then seen reduced
    headline = subject.headline[0].upper() + subject.headline[1:]
    ink = "alarm" if headline.startswith(("REJECTED", "NEARLY SINGULAR")) else "text"
    rows = [paragraph(lettering.spelt_out(headline) if escape else headline, size, room, ink), body]
    if subject.remark:
        remark = lettering.spelt_out(subject.remark) if escape else subject.remark
        rows.append(paragraph(remark, 10 * zoom, room, "text"))
    whole = stacked(rows + key(subject, body, room, zoom), 16)
    shapes = moved(whole.shapes, complex(MARGIN, MARGIN))
    return Panel(shapes, whole.width + 2 * MARGIN, whole.height + 2 * MARGIN)


def arrange(subject: Scene, names: list[str]) -> Panel:
    """Set the panels side by side, unless another way fits a page much better."""
    trees = [tree_panel(subject.tree, names)] if subject.tree else []
    captions = [view.caption for view in [*subject.graphs, subject.tree] if view]
    if len(captions) > 1:
        captions = [f"({letter}) {caption}" for letter, caption in zip("abc", captions)]

    choices = []
    for (turned, views), below in product(enumerate(drawn_views(subject, names)), (False, True)):
        panels = views + trees
        if below and len(panels) == 1:
            continue
        if below:
            rows = [row(panels[:-1], captions[:-1]), row(panels[-1:], captions[-1:])]
            body = stacked(rows, 28)
        else:
            body = row(panels, captions)
        sides = max(body.width / ASPECT, 450), max(body.height, 450)
        extent = max(sides) + min(sides) / 4
        choices.append((extent * (1.1 if below else 1) * (1.05 if turned else 1), body))
    return min(choices, key=lambda choice: choice[0])[1]


def drawn_views(subject: Scene, names: list[str]) -> list[list[Panel]]:
    """Return the views' panels. A layout of our own may also be turned, which is a second list."""
    if subject.at:
        return [[placed_panel(view, subject.at, names) for view in subject.graphs]]
    links = subject.graphs[-1].links + subject.graphs[0].links
    layout = place_vertices(
        len(names),
        [(u, v) for u, v, ink, _ in subject.graphs[0].links if ink != "absent"],
        [(u, v) for u, v, _, _ in links],
    )
    both = spread(layout, names), spread([1j * point.conjugate() for point in layout], names)
    return [[graph_panel(view, at, names) for view in subject.graphs] for at in both]


def row(panels: list[Panel], captions: list[str]) -> Panel:
    """Set panels side by side, with their captions on one line beneath."""
    height = max(panel.height for panel in panels)
    columns = []
    for panel, caption in zip(panels, captions):
        padded = beside([panel, Panel([], 0, height)], 0)
        columns.append(stacked([padded, boxed([Words(0, caption)])], 12))
    return beside(columns, 40)


def paragraph(text: str, size: float, room: float, ink: str) -> Panel:
    """Return centred lines of text."""
    lines = lettering.wrapped(text, size, room)
    if len(lines) > 1:  # once more, so that the last line is no stub
        even = 1.15 * lettering.width(text, size) / len(lines)
        lines = lettering.wrapped(text, size, min(room, even))
    return boxed([Words(1.35j * size * i, line, size, ink) for i, line in enumerate(lines)])


def key(subject: Scene, body: Panel, room: float, zoom: float) -> list[Panel]:
    """Explain the inks that the picture uses, if it uses any that need it."""
    used = {shape.ink: shape for shape in reversed(body.shapes)}
    lines: list[list[Panel]] = [[]]
    for name, meaning in subject.key.items():
        ink = "tint 0" if name == "tint" else name
        if ink in used:
            entry = boxed([*sample_of(used[ink]), Words(33, meaning, 9 * zoom, centred=False)])
            if lines[-1] and beside([*lines[-1], entry], 22).width > room:
                lines.append([])
            lines[-1].append(entry)
    return [stacked([beside(line, 22) for line in lines], 5)] if lines[0] else []
