"""Sparse matrices of exact integers.

A matrix is three arrays: its row r has value[i] in column[i], for start[r] <= i < start[r + 1].
"""

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.big import Bigs, bigs
from lamanverify.kernel.flat import Rows


def is_ascending(rows: Rows, count: int, columns: int) -> bool:
    """Are there `count` rows, which take up all the entries, and each rise within 0..columns-1?

    pre: count >= 0 and all(at <= len(rows.entries) for at in rows.start)
    post: _ == are_rising(rows, count, columns)
    """
    if len(rows.start) != count + 1 or rows.start[0] != 0 or rows.start[count] != len(rows.entries):
        return False
    for r in range(count):
        if rows.start[r] > rows.start[r + 1]:
            return False
        least = 0
        for i in range(rows.start[r], rows.start[r + 1]):
            if not least <= rows.entries[i] < columns:
                return False
            least = rows.entries[i] + 1
    return True


def has_values(rows: Rows, value: Bigs) -> bool:
    """Is there a value for each entry, and is none of them 0?

    post: _ == (len(value) == len(rows.entries) and 0 not in value)
    """
    for x in value:
        if x == 0:
            return False
    return len(value) == len(rows.entries)


def count_leading(rows: Rows, columns: int) -> int:
    """Count the columns in which some row ends. That many rows, and columns, are independent.

    pre: are_rising(rows, len(lists(rows)), columns)
    post: _ == len(last_columns(rows))
    """
    is_leading = ints(columns, 0)
    count = 0
    for r in range(len(rows.start) - 1):
        if rows.start[r] < rows.start[r + 1]:
            last = rows.entries[rows.start[r + 1] - 1]
            count += 1 - is_leading[last]
            is_leading[last] = 1
    return count


def first_nonzero_row(
    start: Ints,
    column: Ints,
    value: Bigs,
    right_start: Ints,
    right_column: Ints,
    right_value: Bigs,
    columns: int,
) -> int:
    """Return the first row of the product of two matrices that is not 0, or NOBODY.

    pre: is_matrix(start, column, value, len(right_start) - 1)
    pre: is_matrix(right_start, right_column, right_value, columns)
    post: _ == first_of_product((start, column, value), (right_start, right_column, right_value))
    """
    total = bigs(columns, 0)
    for r in range(len(start) - 1):
        for i in range(start[r], start[r + 1]):
            for t in range(right_start[column[i]], right_start[column[i] + 1]):
                total[right_column[t]] += value[i] * right_value[t]
        # If all that was added to is 0, `total` is clean for the next row.
        for i in range(start[r], start[r + 1]):
            for t in range(right_start[column[i]], right_start[column[i] + 1]):
                if total[right_column[t]] != 0:
                    return r
    return NOBODY
