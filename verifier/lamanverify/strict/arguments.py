"""A parser of arguments that drops no value, and hides no failure to print."""

import sys
from argparse import Action, ArgumentError, ArgumentParser, Namespace
from typing import Any


class Parser(ArgumentParser):
    """A parser with no abbreviations, which a new flag would break."""

    def __init__(self, prog: str, **settings: Any) -> None:
        super().__init__(prog, allow_abbrev=False, **settings)
        self.register("action", None, OneValue)

    def _print_message(self, message: str, file: Any = None) -> None:
        if file is sys.stdout:
            file.write(message)  # argparse would ignore an error, and exit 0
        else:
            super()._print_message(message, file)


class OneValue(Action):
    """Store a flag's value, and refuse another, which argparse would put in its place."""

    def __call__(self, parser: Any, namespace: Namespace, value: Any, flag: Any = None) -> None:
        given = vars(namespace).setdefault("_given", {})
        if given.setdefault(self.dest, value) != value:
            raise ArgumentError(self, "given twice, with different values; remove one")
        setattr(namespace, self.dest, value)


class Claims(Action):
    """Collect words such as `rigid` and `not-laman`, all of which must hold."""

    def __call__(self, parser: Any, namespace: Namespace, word: Any, flag: Any = None) -> None:
        words = getattr(namespace, self.dest)
        opposite = word.removeprefix("not-") if word.startswith("not-") else f"not-{word}"
        if opposite in words:
            raise ArgumentError(self, f"{opposite} and {word} cannot both hold; remove one")
        if word not in words:
            setattr(namespace, self.dest, (*words, word))
