"""The default audit of a right program: the example pebble game, in C and in Python."""

from pathlib import Path

from benchmarks.commands import LAMANCERT, PLAIN
from benchmarks.measure import in_turns, process, table
from lamancert.audit.questions import QUESTIONS

EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "pebble"


def right_programs(folder: Path) -> str:
    """Each audit is a whole process, which must pass."""
    game = folder / "pebble"
    process("cc", "-O2", "-o", game, EXAMPLE / "pebble.c")
    audits: list[tuple[str, str, list[object]]] = [
        *(("C", question, ["--", game, question]) for question in QUESTIONS),
        ("Python", "laman", ["--python", f"{EXAMPLE / 'pebble.py'}:is_laman"]),
    ]
    rows = []
    for language, question, program in audits:
        command = [LAMANCERT, "audit", "--question", question, *program]
        (seconds,) = in_turns([command], rounds=2)
        plain = process(*PLAIN, *command).seconds
        rows.append([language, f"`{question}`", seconds, plain / seconds])
    return table(["Pebble game in", "Question", "Seconds", "Plain build, times as long"], rows)
