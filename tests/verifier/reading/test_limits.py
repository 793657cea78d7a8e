"""Each limit is named when it is passed, and passing it takes little memory."""

import gzip
import subprocess
import sys

import pytest

from lamancert.files import format_graph
from lamanverify import InputError
from lamanverify.reading import FORMATS
from lamanverify.strict import limits
from lamanverify.strict.text_graph import TextGraph
from support import DATA
from support.reading import read, read_all

resource = pytest.importorskip("resource", reason="this system cannot cap a process's memory")

CERTIFICATE, GRAPH = DATA / "v1" / "good-prism.json", DATA / "v1" / "prism.txt"
CAP = 512 * 1024**2
# Of more than 62 vertices, since graph6 does not check what one character cannot exceed.
PATH = TextGraph([str(v) for v in range(70)], [end for v in range(69) for end in (v, v + 1)])


def refusal_under_cap(*arguments):
    done = subprocess.run(
        [sys.executable, "-m", "lamanverify", *arguments],
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP)),
    )
    assert (done.returncode, done.stdout) == (2, "")
    return done.stderr


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("p edge 10000001 0\n", "10,000,000 vertices"),
        ("p edge 9000000 30000001\n", "30,000,000 edges"),
        (f"p edge {'9' * 5000} 0\n", "10,000,000 vertices"),
        ("10000001 1\n0 1\n", "10,000,000 vertices"),
        ("99999999999\n0 1\n", "10,000,000 vertices"),
        (":~~~~~~~~\n", "10,000,000 vertices"),
        ("~~~~~~~~\n", "10,000,000 vertices"),
        ("~~??~~~~\n", "10,000,000 vertices"),
        ("~~???~~~??\n", "characters of edges"),
        (f"a b\nb {'x' * 1001}\n", "1,000 characters"),
        ("[" * 100_000 + "1", "64 levels"),
    ],
    ids=lambda value: value[:20],
)
def test_a_claim_is_refused_before_it_is_believed(text, limit, tmp_path):
    (tmp_path / "graph").write_text(text)
    assert limit in refusal_under_cap(CERTIFICATE, tmp_path / "graph")


def test_too_many_edges(tmp_path):
    (tmp_path / "graph.gz").write_bytes(gzip.compress(b"0 1\n" * 1_000_001) * 30)
    assert "30,000,000 edges" in refusal_under_cap(CERTIFICATE, tmp_path / "graph.gz")


both_paths = pytest.mark.parametrize("flags", [[], ["--strict"]], ids=["lenient", "strict"])


@both_paths
def test_a_certificate_of_nothing_but_brackets(tmp_path, flags):
    for start in "", '{"meta":':
        (tmp_path / "c.json").write_text(start + "[" * 50_000_000)
        message = refusal_under_cap(tmp_path / "c.json", GRAPH, *flags)
        assert "64 levels" in message or "not a certificate" in message


@both_paths
def test_an_endless_standard_input(flags):
    """The limit is lowered to just past the cap on memory, to spare the disk."""
    program = (
        "import sys; from lamanverify import command; from lamanverify.strict import limits; "
        f"limits.MAX_BYTES = {CAP + 1}; sys.exit(command.main())"
    )
    with subprocess.Popen(["yes", "a b" + " " * 999], stdout=subprocess.PIPE) as endless:
        done = subprocess.run(
            [sys.executable, "-c", program, CERTIFICATE, "-", *flags],
            stdin=endless.stdout,
            capture_output=True,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP)),
        )
    assert done.returncode == 2
    assert done.stderr.startswith(b"error: standard input: past the limit")


@both_paths
def test_too_large_a_file(tmp_path, flags):
    with open(tmp_path / "graph", "wb") as file:
        file.write(b"0 1\n" * 100_000)
        file.truncate(limits.MAX_BYTES + 1)
    assert "2 GiB" in refusal_under_cap(CERTIFICATE, tmp_path / "graph", *flags)


BOMBS = [(b"0 1\n", b" "), (b":Fa", b"?"), (b'{"a":\n', b"\n"), (b'{"a": "', b"x")]


@pytest.mark.deep
@pytest.mark.parametrize(("start", "filler"), BOMBS)
def test_a_gzip_bomb(start, filler, tmp_path):
    bomb = tmp_path / "bomb.gz"
    bomb.write_bytes(gzip.compress(start) + gzip.compress(filler * 2**24) * 200)
    files = (bomb, GRAPH) if start.startswith(b"{") else (CERTIFICATE, bomb)
    assert "2 GiB" in refusal_under_cap(*files)


def test_the_byte_limit_is_for_each_graph_of_a_stream(monkeypatch):
    monkeypatch.setattr(limits, "MAX_BYTES", 500_000)
    assert len(read_all(("Bw" + " " * 1000 + "\n") * 1000)) == 1000
    for text in ("0 1\n" + "#\n" * 250_000, ":Fa" + "?" * 500_000):
        with pytest.raises(InputError, match="GiB"):
            read(gzip.compress(text.encode()))


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize(("limit", "size"), [("MAX_VERTICES", 70), ("MAX_EDGES", 69)])
def test_every_format_stops_just_past_the_limit(format, limit, size, monkeypatch):
    text = format_graph(PATH, format)
    monkeypatch.setattr(limits, limit, size)
    assert len(read_all(text, format=format)[0].ends) == 2 * 69
    monkeypatch.setattr(limits, limit, size - 1)
    with pytest.raises(InputError, match=f"limit of {size - 1} {limit[4:].lower()}"):
        read(text, format=format)


def test_the_longest_label_is_read():
    assert "x" * 1000 in read(f"a b\nb {'x' * 1000}\n")[0]
