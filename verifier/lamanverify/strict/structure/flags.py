"""The flags that name supports and anchors."""

from argparse import ArgumentParser, Namespace

from lamanverify.strict.errors import InputError

LABEL_FLAGS = {
    "--pin": "joints that are held in place",
    "--roller": "joints that are held along one direction, which with --joints is y",
    "--roller-x": "joints that are held along x",
    "--anchors": "three or more nodes whose positions are known",
}


def add_label_flags(parser: ArgumentParser, *flags: str, required: bool = False) -> None:
    """Add these flags, or else all. Each may be given several times."""
    for flag in flags or LABEL_FLAGS:
        about, form = LABEL_FLAGS[flag], "A,B,C" if flag == "--anchors" else "A,B"
        parser.add_argument(flag, action="append", required=required, metavar=form, help=about)


def labels_of(args: Namespace, flag: str) -> list[str]:
    """Return the labels of a flag, each of whose values is one row of CSV."""
    labels: list[str] = []
    for value in getattr(args, flag[2:].replace("-", "_"), None) or ():
        import csv  # most runs have no such flag

        try:
            [row] = csv.reader([value], skipinitialspace=True, strict=True)
        except csv.Error:
            row = []
        if not row or "" in row:
            raise InputError(f'{flag}: give labels such as A,B, and quote one with a comma: "1,2"')
        labels += row
    return labels
