"""The report of a crash shows the line that names the error."""

import shutil
import sys
from pathlib import Path

import pytest

from lamancert.audit.traces import error_line, uncaught_error

# Standard error, with the part to show between « and ».
EXIT_1 = {
    "node": "loading\n/a.js:1\ng.edges\n  ^\n\n«TypeError: Cannot read properties of undefined»\n"
    "    at f (/a.js:1:48) {\n  [cause]: RangeError: inner\n}\n\nNode.js v20.1.0\n",
    "node, a string": '/a.js:1\nthrow "bad graph"\n^\n«bad graph»\n'
    "(Use `node --trace-uncaught ...` to show where)\n\nNode.js v20.1.0\n",
    "node, minified": "/a.js:1\nthrow new Error(x)\n\n«Error: x»\n    at f\n\nNode.js v20.1.0\n",
    "jvm": 'Exception in thread "main" «java.lang.AssertionError: no»\n\tat A.main(A.java:1)\n'
    "Caused by: java.lang.NumberFormatException: q\n\t... 3 more\n",
    "sanitizer": "==1==ERROR: AddressSanitizer\n«SUMMARY: AddressSanitizer: stack-overflow»\n"
    "Shadow bytes around the buggy address:\n==1==ABORTING\n",
    "julia": "«ERROR: BoundsError»\nStacktrace:\n [1] f()\nin expression starting at a\n",
}
OTHERS = {
    "rust": "\nthread 'main' (83) «panicked at r.rs:1:79:\nindex out of bounds»\nnote: run with\n",
    "older rust": "thread 'main' «panicked at 'no', r.rs:1:79»\nnote: run with\n",
    "c++": "«terminate called after throwing an instance of 'E'\n  what():  at»\nAborted\n",
    "go": "«panic: runtime error: index»\n\ngoroutine 1 [running]:\npanic({0x1})\n\t/a.go:5\n",
    "node, memory": "<--- Last few GCs --->\n«FATAL ERROR: Reached heap limit»\n-----\n 1: 0xb8\n",
    "ruby": "«a.rb:1:in 'f': divided by 0 (ZeroDivisionError)»\n\tfrom a.rb:2\nDid you mean?\n",
    "r": "«Error in f() : subscript out of bounds»\nCalls: g -> f\nExecution halted\n",
    "lua": "«lua: a.lua:1: attempt to index a nil value»\nstack traceback:\n\t[C]: in ?\n",
    "no trace": "reading\n«bad line 3»\n\n",
    "only indented": "  one\n  «two»\n",
    "nothing": "«»\n",
}


@pytest.mark.parametrize("runtime", EXIT_1 | OTHERS)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\x1b[0m\n"], ids=["LF", "CRLF", "colours"])
def test_the_line_that_names_the_error(runtime, newline):
    before, line, after = (EXIT_1 | OTHERS)[runtime].replace("»", "«").split("«")
    stderr = (before + line + after).replace("\n", newline)
    assert error_line(stderr) == " ".join(part.strip() for part in line.split("\n"))
    assert uncaught_error(stderr) == ("a stack trace" if runtime in EXIT_1 else None)


def crash(audit, *command):
    [finding] = audit("--max-size=1", "--shrink-time=0", "--", *command)["findings"]
    assert finding["kind"] == "crash"
    return finding["stderr"]


def test_python(audit):
    script = "import atexit; atexit.register(__import__('os').write, 2, b'bye'); assert 0, 'a\\nb'"
    assert crash(audit, sys.executable, "-S", "-c", script) == "AssertionError: a"


@pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js")
def test_node(audit):
    assert crash(audit, "node", "-e", "null.edges").startswith("TypeError: Cannot read")


def test_the_error_above_a_deep_stack_is_not_lost(audit):
    frame = "\tat org.example.rigidity.pebbles.PebbleGame.findPebble(PebbleGame.java:123)\n"
    error = "java.lang.StackOverflowError"
    Path("trace").write_text(f'Exception in thread "main" {error}\n{frame * 1024}')
    assert crash(audit, "sh", "-c", "cat trace >&2; exit 1") == error
