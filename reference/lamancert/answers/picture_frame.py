"""What to show for a frame at its own coordinates."""

from lamancert.answers.frame import Frame, frame_of
from lamancert.drawing.model import Link, Scene
from lamancert.drawing.structure_scene import as_posed
from lamanverify import Verdict
from lamanverify.console import counted, show
from lamanverify.structures import Structure

FIELDS = {
    "flexes": "the number of flexes",
    "stresses": "the number of self-stresses",
    "moving": "which joints move",
    "stressed_edges": "which bars are stressed",
}


def of_frame(structure: Structure, verdict: Verdict | None = None) -> Scene:
    """Show the answer of `frame`, under the verdict on any certificate that was accepted.

    The marks are our own even then, since a certificate need not list a flex or a self-stress.
    """
    labels = structure.graph.labels
    found = frame_of(labels, structure)
    subject = as_posed(structure, headline_of(found, verdict))
    [view], stressed = subject.graphs, set(found.stressed_edges)
    moving = set(found.moving or found.nearly_moving)
    view = view._replace(
        links=[
            Link(u, v, "stressed" if (labels[u], labels[v]) in stressed else ink)
            for u, v, ink, _ in view.links
        ],
        roles={v: "moving" for v, label in enumerate(labels) if label in moving},
        flex=arrows_of(found),
    )
    if found.nearly_singular:
        key = {"moving": "joint of the near flex", "flex": "near flex, an estimate"}
    else:
        key = {"flex": "the first-order flex" if found.flexes == 1 else "one first-order flex"}
    remark = " ".join(remarks(found))
    return subject._replace(graphs=[view], key={**subject.key, **key}, remark=remark)


def headline_of(found: Frame, verdict: Verdict | None) -> str:
    """Open with the warning, if there is one, since a reader may stop at the first word."""
    if found.nearly_singular:
        proved = verdict or f"Rigid as written: {found.certificate.reason}"
        return f"NEARLY SINGULAR, by an estimate. {proved}"
    return str(verdict or f"{'' if found.rigid else 'NOT '}RIGID: {found.certificate.reason}")


def arrows_of(found: Frame) -> dict[int, complex]:
    """Return the velocities that are not 0, as the page has them."""
    from lamancert.answers.frame_motion import velocities_of  # `--help` must not load numpy

    velocities = enumerate(velocities_of(found) or ())
    flex = {v: complex(dx, -dy) for v, (dx, dy) in velocities if dx or dy}
    fastest = max(flex.values(), key=abs, default=1)
    scale = -abs(fastest) if fastest.imag < 0 else abs(fastest)  # a flex runs both ways: show a sag
    return {v: velocity / scale for v, velocity in flex.items()}


def remarks(found: Frame) -> list[str]:
    """Return what a reader needs so as not to misread the marks."""
    said = []
    if found.held_bar is not None and (found.moving or found.nearly_moving):
        bar = "-".join(show(str(end)) for end in found.held_bar)
        said.append(f"The bar {bar} is kept still.")
    if found.flexes > found.generic_flexes == 0:
        said.append("The geometry is at fault: in general position, it is rigid.")
    elif found.flexes > found.generic_flexes:
        freedom = f"{counted(found.generic_flexes, 'degree')} of freedom"
        said.append(f"The geometry is at fault too: in general position, it has {freedom}.")
    if unproved := [words for field, words in FIELDS.items() if field in found.unproved]:
        said.append(f"Found modulo a large prime, and not proved: {'; '.join(unproved)}.")
    return said
