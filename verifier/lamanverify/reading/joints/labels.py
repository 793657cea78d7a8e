"""The joints' labels: from a column, or from the order of the rows."""

from collections.abc import Sequence

from lamanverify.reading.checks import natural, numbered
from lamanverify.reading.joints.numerals import NUMERAL, value_of
from lamanverify.reading.joints.table import Table
from lamanverify.strict.display import counted, show, show_list
from lamanverify.strict.limits import MAX_LABEL


def matched(cells: list[str], vertices: Sequence[str]) -> list[str]:
    """Return the cells as labels. If that finds more vertices, `1.0` and `01` are the bars' `1`."""
    missed = len(set(vertices).difference(cells))
    if not missed:
        return cells
    label_of = {whole(vertex): vertex for vertex in vertices}
    if len(label_of) < len(vertices):  # the bars tell `1` from `01`
        return cells
    plain = {cell: whole(cell) for cell in set(cells)}
    labels = [label_of.get(plain[cell], plain[cell]) for cell in cells]
    return labels if len(set(vertices).difference(labels)) < missed else cells


def whole(cell: str) -> str:
    """Return `1` for `1.0` and `1.000e+00`. Text that is no whole number stays."""
    if cell.isdigit() and cell[0] != "0":
        return cell
    value = value_of(cell) if NUMERAL.fullmatch(cell) and "," not in cell else None
    return str(value) if value is not None and value.denominator == 1 else cell


def covering(table: Table, k: int, vertices: Sequence[str]) -> list[str] | None:
    """Return the labels in a column, if every vertex is among them."""
    cells = table.column(k)
    if len(set(cells)) < len(vertices):
        return None
    labels = matched(cells, vertices)
    return labels if set(labels).issuperset(vertices) else None


def first_number(rows: int, vertices: Sequence[str]) -> int | None:
    """Return 0 or 1, if the bars show that the rows count from there.

    The last row must have a bar. Otherwise a count line on top would shift every joint unseen.
    """
    numbers = numbers_of(vertices)
    if len(numbers) < len(vertices):
        return None
    first = int(0 not in numbers)
    return first if max(numbers) == first + rows - 1 else None


def numbers_of(vertices: Sequence[str]) -> list[int]:
    """Return the numbers of the vertices that have one."""
    return [number for number in map(natural, map(whole, vertices)) if number is not None]


def numbering(table: Table, vertices: Sequence[str], columns: str) -> int:
    """Return the number of the first row, or refuse with a flag that has these other columns."""
    first = first_number(len(table.rows), vertices)
    if first is not None:
        return first
    rows = f"the {counted(len(table.rows), 'row')} have no labels"
    if named := [vertex for vertex in vertices if natural(whole(vertex)) is None]:
        cause = f"{rows}, and the bars have names such as {show(named[0])}"
        raise table.error(f"{cause}; add a column of labels, or name it with --joint-columns")
    least, most = min(numbers_of(vertices)), max(numbers_of(vertices))
    cause = f"{rows}, and the bars number their joints from {least} to {most}"
    if most - (least > 0) >= len(table.rows):
        raise table.error(f"{cause}, so the joint {most} has no coordinates; add the missing rows")
    skip = f"--joint-lines {table.rows[0].line + 1}: skips a first row that is no joint"
    counts = " or ".join(f"--joint-columns {k}..,{columns}" for k in range(1 + (least > 0)))
    raise table.error(f"{cause}; {skip}, and {counts} says where the rows count from")


def labels_of(table: Table, column: int | None, first: int, vertices: Sequence[str]) -> list[str]:
    """Return a different label for each row."""
    cells = numbered(len(table.rows), first) if column is None else table.column(column)
    labels = matched(cells, vertices)
    line_of: dict[str, int] = {}
    for (line, _), label in zip(table.rows, labels):
        if not 0 < len(label) <= MAX_LABEL:
            cause = f"a label must have from 1 to {MAX_LABEL:,} characters"
            raise table.error(f"{cause}; mend it, or remove the row", line)
        if line_of.setdefault(label, line) != line:
            cause = f"the joint {show(label)} is given twice, first on line {line_of[label]}"
            raise table.error(f"{cause}; remove one", line)
    for vertex in vertices:
        if vertex not in line_of:
            cause = f"the joint {show(vertex)} has no coordinates"
            raise table.error(f"{cause}; add them, or label it as here: {show_list(labels[:3])}")
    return labels
