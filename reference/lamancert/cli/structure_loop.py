"""What the commands share that answer for a graph with supports, joints or anchors."""

import argparse
from collections.abc import Callable, Hashable, Sequence
from functools import partial
from typing import Any, NamedTuple

from lamancert.answers.user_graph import UserGraph
from lamancert.cli import streams
from lamancert.cli.report_loop import Report, print_reports
from lamancert.cli.wording import as_json
from lamanverify import console
from lamanverify.reading import ReadOptions, Record, decode
from lamanverify.structures import Setting, Structure, pose, setting_of


class StructureQuestion(NamedTuple):
    """How to answer for a structure and to say so, and what, if anything, makes the exit code 1."""

    answer: Callable[[Sequence[Hashable], Structure], Any]
    in_words: Callable[[Structure, Any], list[str]]
    json_fields: tuple[str, ...]
    deciding_field: str | None = None

    def report(
        self, options: ReadOptions, setting: Setting, in_json: bool, record: Record
    ) -> Report:
        """Return one graph's report."""
        structure = pose(decode(record, options), setting)
        found = self.answer(structure.graph.labels, structure)
        if in_json:
            fields = {field: getattr(found, field) for field in self.json_fields}
            text = as_json(UserGraph.from_file(structure.graph), fields)
        else:
            text = "\n".join(self.in_words(structure, found))
        is_yes = self.deciding_field is None or getattr(found, self.deciding_field)
        return Report(text, found.certificate, is_yes)

    def run(self, args: argparse.Namespace) -> int:
        """Print each graph's report. A file of joints goes with just one graph."""
        options, records = console.read_options(args), streams.records(args, args.graph)
        if vars(args).get("joints") is None:
            setting = setting_of(args, None)
        else:
            graph = decode(streams.only(records, args.graph, "--joints"), options)
            setting, records = console.read_setting(args, graph), iter([graph])
        return print_reports(args, partial(self.report, options, setting, args.json), records)
