"""`frame`: against `rigidity` on the same graph, against PyRigi, and on harder frames."""

import json
import subprocess
from fractions import Fraction
from functools import partial
from importlib import import_module
from pathlib import Path

import lamancert
from benchmarks.commands import LAMANCERT, VERIFY
from benchmarks.frame_shapes import four_bars, lattice, pratt
from benchmarks.measure import in_turns, table
from benchmarks.reports import lead

JOINTS = 10_000


def against_rigidity(folder: Path) -> str:
    """Whole commands on Pratt trusses, with the margin."""
    rows = []
    for title, places, seed in [
        ("integers, in order", 0, None),
        ("integers, shuffled", 0, 1),
        ("3 random decimals, in order", 3, None),
        ("3 random decimals, shuffled", 3, 1),
        ("15 random decimals, shuffled", 15, 1),
    ]:
        graph, *joints = pratt(JOINTS, places).write(folder, seed)
        commands = [[LAMANCERT, "rigidity", graph], [LAMANCERT, "frame", graph, *joints]]
        generic, placed = in_turns(commands, rounds=7)
        rows.append([title, generic, placed, placed / generic])
    header = ["Coordinates and lines", "`rigidity`, in seconds", "`frame`, in seconds"]
    return table([*header, "Times as long"], rows)


def against_pyrigi() -> str:
    """Calls on Pratt trusses of 100 joints. The conversion to PyRigi's own class is not timed."""
    pyrigi, rows = import_module("pyrigi"), []
    for title, places in ("integers", 0), ("3 random decimals", 3):
        shape = pratt(100, places)
        joints = {v: [str(Fraction(x)) for x in joint] for v, joint in enumerate(shape.joints)}
        theirs = pyrigi.Framework(pyrigi.Graph(shape.bars), joints)
        rows.append(
            [title, lead(theirs.is_inf_rigid, partial(lamancert.frame, shape.bars, joints))]
        )
    return table(["Coordinates", "`frame`, times as fast as exact `is_inf_rigid`"], rows)


def harder_frames(folder: Path) -> str:
    """Whole commands on shuffled frames with self-stresses or flexes, and what is left unproved."""
    truss, certificate, rows = pratt(JOINTS, 3), folder / "certificate.json", []
    for title, shape in {
        "X-braced truss, 3 decimals": pratt(JOINTS, 3, crossed=True),
        "triangulated lattice, 3 decimals": lattice(100, 3),
        "66% of a regular lattice": lattice(100, 0, 0.66),
        "Pratt truss on two pins, 3 decimals": truss._replace(pins=[0, JOINTS - 2], rollers=[]),
        "chain of four-bars, 3 decimals": four_bars(JOINTS // 2),
    }.items():
        files = shape.write(folder, 1)
        frame = [LAMANCERT, "frame", *files, "--json", "-o", certificate]
        found = json.loads(subprocess.check_output(list(map(str, frame))))
        times = in_turns([frame, [VERIFY, certificate, *files]], rounds=3)
        unproved = ", ".join(f"`{field}`" for field in found["unproved"]) or "nothing"
        rows.append([title, found["flexes"], found["stresses"], *times, unproved])
    times_header = ["`frame`, in seconds", "`verify`, in seconds"]
    return table(["Frame", "Flexes", "Self-stresses", *times_header, "Not proved"], rows)
