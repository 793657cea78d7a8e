"""What a program's standard error says of a crash, in the forms that common runtimes print."""

import re

LONGEST = 2**20
"""Bytes of standard error to keep. The JVM names the error above 1,024 lines of frames."""
COLOUR = re.compile(r"\x1b\[[\d;]*m")  # many CI services force colours on
PYTHON_FRAME = r'^[ |]+File ".*", line \d+.*\n(?:[ |].*\n)*'
PYTHON_ERROR = re.compile(PYTHON_FRAME + r"(?:([\w.]+)(?=:|$))?", re.M)
OTHER_TRACE = re.compile(
    r'^Exception in thread "|^Node\.js v\d|^Stacktrace:$|^SUMMARY: \w+Sanitizer', re.M
)
# The first of these that matches gives the line, at its last match.
ERROR_LINES = [
    re.compile(pattern, re.M)
    for pattern in [
        r"^(SUMMARY: \w+Sanitizer.*)",
        PYTHON_FRAME + r"(.*)",
        r"^ *\^+\n+(\S.*)",  # Node.js, below the source line that it points at
        r'^Exception in thread "[^"\n]*" (.*)',  # the JVM
        r"^thread '[^'\n]*' .{0,30}(panicked at .*(?:(?<=:)\n.*)?)",  # Rust
        r"^(terminate called .*(?:\n  what\(\):.*)?)",  # C++
        r"^((?i:error|fatal error|panic)[: ].*)",  # Go, Julia, R, and Node.js out of memory
        r"^(?=\S)(.*(?:Error|Exception)\b.*)",  # Ruby and .NET
        r"^(\S.*)(?<!:)$",  # frames are indented, and their heading ends in a colon
        r"(\S.*)",
    ]
]


def uncaught_error(stderr: str) -> str | None:
    """Name the error in a stack trace: several runtimes exit 1 on one, which looks like a no."""
    stderr = plain(stderr)
    if names := PYTHON_ERROR.findall(stderr):
        return str(names[-1][:100]) or "a Python traceback"
    return "a stack trace" if OTHER_TRACE.search(stderr) else None


def error_line(stderr: str) -> str:
    """Return the line that names the error, or else the last one, cut short."""
    stderr = plain(stderr)
    for pattern in ERROR_LINES:
        if lines := list(filter(None, pattern.findall(stderr))):
            return re.sub(r"\n *", " ", lines[-1][:300]).strip()
    return ""


def plain(stderr: str) -> str:
    """Return the text without colours or carriage returns."""
    return COLOUR.sub("", stderr).replace("\r\n", "\n")
