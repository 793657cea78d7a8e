"""Small changes to a certificate, to hold a rule against its definition."""


def each_change(table, values):
    """Yield the table with one entry changed or left out, and with one row longer or left out."""
    for r, row in enumerate(table):
        rows = [[*row[:i], value, *row[i + 1 :]] for i in range(len(row)) for value in values]
        rows += [[*row[:i], *row[i + 1 :]] for i in range(len(row))] + [[*row, 0]]
        for changed in rows:
            yield [*table[:r], changed, *table[r + 1 :]]
        yield [*table[:r], *table[r + 1 :]]
    yield [*table, []]


def with_row(table, r, row):
    return [*table[:r], row, *table[r + 1 :]]
