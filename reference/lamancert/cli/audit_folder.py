"""The folder of `audit --out`, where each counterexample stays until its owner removes it."""

import os
import tempfile
from collections.abc import Sequence
from itertools import count

from lamancert.audit.case import EXTENSIONS
from lamancert.audit.failure import Failure
from lamancert.audit.questions import LAMAN, Question
from lamancert.cli.replacing import replacing
from lamanverify import InputError


class Folder:
    """Names and writes the files of one audit's findings, and never replaces one of `inputs`."""

    def __init__(self, path: str, question: Question, format: str, inputs: Sequence[str]) -> None:
        try:
            os.makedirs(path, exist_ok=True)
            tempfile.TemporaryFile(dir=path).close()
        except OSError as error:
            raise InputError(
                f"{path}: cannot write a folder there ({error.strerror}); name another"
            ) from None
        self.path, self.extension, self.inputs = path, EXTENSIONS[format], inputs
        # Audits of several questions may share a folder.
        self.prefix = "" if question is LAMAN else f"{question.name}-"
        self.stems: set[str] = set()

    def files(self, failure: Failure, graph: str) -> dict[str, str]:
        """Return the paths for a finding: those that its graph has already, or else free ones."""
        start = os.path.join(self.path, self.prefix + failure.kind)
        stems = (f"{start}-{number}" for number in count(1))
        stem = next(stem for stem in stems if self.is_for(stem, graph))
        self.stems.add(stem)
        files = {"graph": stem + self.extension, "certificate": stem + ".json"}
        if failure.rejected:
            files["rejected"] = stem + ".rejected.json"
        return {**files, "replay": stem + ".sh"}

    def is_for(self, stem: str, graph: str) -> bool:
        """Can this graph be saved under the name, with no other one lost?"""
        if stem in self.stems:
            return False
        if not any(os.path.lexists(stem + extension) for extension in EXTENSIONS.values()):
            return True
        try:
            with open(stem + self.extension, "rb") as file:
                return file.read(len(graph) + 1) == graph.encode()
        except OSError:
            return False

    def write(self, files: dict[str, str], contents: dict[str, str]) -> None:
        """Write a finding's files. A graph that is there already may be the one being replayed."""
        for role, path in files.items():
            if role != "graph" or not os.path.exists(path):
                with replacing(path, self.inputs) as file:
                    file.write(contents[role])
