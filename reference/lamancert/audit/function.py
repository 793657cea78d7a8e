"""A Python function under audit. It lives in a child process, which it is free to wreck."""

import json
import os
import subprocess
import sys
from typing import Any

from lamancert.audit import traces
from lamancert.audit.case import Case
from lamancert.audit.child import Child, ending, hand_over
from lamancert.audit.failure import (
    ENDLESS,
    TIME_OUT,
    TOO_LONG,
    Failure,
    certified_answer,
    longest_output,
)
from lamancert.audit.questions import Answer, Question
from lamanverify import InputError
from lamanverify.console import show

IMPORT_TIME = 300.0
"""Seconds. An import is not held to the limit for one graph, since Sage's alone takes several."""
CHANGED = "the function changes the graph that it is given; that is not counted as a failure"


class Function:
    """Calls MODULE:FUNCTION. One process serves all calls, until it hangs or dies."""

    def __init__(
        self, child: Child, name: str, answer: str, folder: str, question: Question
    ) -> None:
        module, _, function = name.partition(":")
        if not module or not function:
            raise InputError(f"--python takes MODULE:FUNCTION, not {show(name)}")
        self.name, self.question, self.format = name, question, "edgelist"
        self.form = "certificate" if answer == "certificate" else question.form
        self.path = os.path.join(folder, "graph.json")
        worker = os.path.join(os.path.dirname(__file__), "worker.py")
        self.words = [sys.executable, worker, module, function, self.form, self.path]
        self.child = child
        self.notes: list[str] = []

    def ask(self, case: Case, timeout: float) -> Answer | Failure:
        """Call the function on a graph."""
        if self.child.process is None:
            self.start()
        hand_over(self.path, json.dumps(case))
        self.child.out.clear(longest_output(case))
        self.child.err.clear()
        self.child.nudge()
        reply = self.reply(timeout)
        if isinstance(reply, Failure):
            return reply
        if reply.get("changed"):
            self.notes = [CHANGED]
        if "failure" in reply:
            return Failure(*reply["failure"])
        if "certificate" in reply:
            return certified_answer(self.question, reply["certificate"], case, self.format)
        answer: Answer = reply["answer"]
        return answer

    def start(self) -> None:
        """Start the process, and wait until it has found the function."""
        self.child.out.clear()
        self.child.start(self.words, subprocess.PIPE)
        reply = self.reply(IMPORT_TIME)
        problem = reply.cause if isinstance(reply, Failure) else reply.get("problem")
        if problem:
            raise InputError(
                f"cannot load {show(self.name)} ({problem}); the module must be in this folder, "
                f"on PYTHONPATH or installed for {sys.executable}"
            )

    def reply(self, timeout: float) -> dict[str, Any] | Failure:
        """Return the worker's next message, or why none came."""
        out = self.child.out
        try:
            status = self.child.wait(timeout, lambda: out.data.endswith(b"\0"))
        except TimeoutError:
            self.close()
            return TIME_OUT
        if status is not None:
            self.close()
            return Failure("crash", ending(status))
        if out.cut:
            return TOO_LONG if self.form == "certificate" else ENDLESS
        return dict(json.loads(out.data[:-1].rpartition(b"\n")[2]))

    def last_words(self) -> str:
        """Return the most telling line that the function printed."""
        return traces.error_line(self.child.err.text())

    def close(self) -> None:
        """End the process, and with it whatever the function remembers."""
        self.child.end()
