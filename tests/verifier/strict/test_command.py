"""`verify --strict` and `lamancert verify --strict`, from the command line to the verdict."""

import json
import sys
import weakref
from functools import partial

import pytest

from lamanverify.strict import invocation, json_text, judge, limits
from support import DATA, rows, run
from support.command import lamancert, refused, verify

V1 = DATA / "v1"
PRISM = V1 / "good-prism.json", V1 / "prism.txt"
TOO_FEW = '{"format": "laman-certificate", "version": 1, "kind": "too-few-edges"%s}'


@pytest.fixture(params=[verify, partial(lamancert, "verify")], ids=["verify", "lamancert verify"])
def strict(request):
    return partial(request.param, "--strict")


@pytest.fixture
def saved(tmp_path):
    def save(name, content):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return save


@pytest.mark.parametrize("row", rows(V1 / "expected.tsv"), ids=lambda row: row["certificate"])
def test_the_frozen_certificates_get_the_same_verdicts(strict, row):
    for flags in [], ["--json"], ["--expect", "laman"]:
        args = V1 / row["certificate"], V1 / row["graph"], *flags
        assert strict(*args)[:2] == verify(*args)[:2]
    assert strict(*args[:2]).code == int(row["exit"])


def test_the_name_of_the_graph_file_does_not_matter(strict, saved):
    for name in "prism.g6", "prism.csv", "prism.txt.gz":
        assert strict(PRISM[0], saved(name, PRISM[1].read_bytes())).code == 0


def test_a_header_is_an_edge_like_any_other(strict, saved):
    graph = saved("g.txt", b"source target\n" + PRISM[1].read_bytes())
    assert verify(PRISM[0], graph).code == 0
    assert strict(PRISM[0], graph).out == "REJECTED: Graph rule: the vertex source is not listed\n"


def test_repeated_edges_count_only_on_request(strict, saved):
    files = saved("c.json", TOO_FEW % ""), saved("g.txt", "a b\nb c\nb a\n")
    assert refused(strict(*files), "g.txt, line 3", "--repeated keep")
    assert json.loads(strict(*files, "--repeated", "keep", "--json").out)["edges"] == 3


@pytest.mark.parametrize("name", ["weights.txt", "counts-first.txt", "prism.g6", "plain.txt.gz"])
def test_the_way_out_leads_to_a_file_that_is_read(strict, tmp_path, name):
    graph, proof, plain = DATA / "inputs" / name, tmp_path / "c.json", tmp_path / "g.txt"
    lamancert("certify", graph, "-o", proof)
    assert strict(proof, graph).code != 0
    lamancert("convert", graph, plain)
    assert strict(proof, plain)[:2] == (0, verify(proof, graph).out)


@pytest.mark.parametrize("which", [0, 1])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le"])
def test_a_byte_order_mark(strict, saved, which, encoding):
    files = list(PRISM)
    files[which] = saved("marked", ("\ufeff" + PRISM[which].read_text()).encode(encoding))
    assert refused(strict(*files), "marked, line 1: a byte-order mark")


def test_text_that_is_not_utf_8(strict, saved):
    latin = saved("latin", "a b\nb Köln\n".encode("latin-1"))
    assert refused(strict(PRISM[0], latin), "latin, line 2: not UTF-8")
    assert refused(strict(latin, PRISM[1]), "latin, line 2: not UTF-8")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "not one certificate in valid JSON"),
        ((TOO_FEW % "")[:-1], "line 1 column 70"),
        (f"{TOO_FEW % ''}\n" * 2, "not one certificate in valid JSON: Extra data: line 2"),
        (f"[{TOO_FEW % ''}]", "not a certificate"),
        (TOO_FEW % ', "version": 1', "the key version is given twice"),
        (TOO_FEW % ', "meta": {"a": NaN}', "NaN is not valid JSON"),
        (TOO_FEW % f', "meta": {{"a": {"1" * 1001}}}', "an integer is past the limit"),
        (TOO_FEW % f', "meta": {{"a": {"[" * 63}{"]" * 63}}}', "nested past the limit of 64"),
        ("[" * 100_000, "nested past the limit of 64"),
    ],
    ids=lambda value: value[-30:],
)
def test_a_certificate_that_is_not_plain_json(strict, saved, text, cause):
    assert refused(strict(saved("c.json", text), V1 / "path.txt"), "c.json: ", cause)


@pytest.mark.parametrize(
    "value", ["1" * 1000, "[" * 62 + "]" * 62, json.dumps(["\\", "", '"' + "[" * 99])], ids=len
)
def test_json_at_the_limits(strict, saved, value):
    text = TOO_FEW % f', "meta": {{"a": {value}}}'
    assert strict(saved("c.json", text), V1 / "path.txt").code == 0


def test_the_limit_on_bytes(strict, monkeypatch):
    monkeypatch.setattr(limits, "MAX_BYTES", PRISM[0].stat().st_size)
    assert strict(*PRISM).code == 0
    monkeypatch.setattr(limits, "MAX_BYTES", limits.MAX_BYTES - 1)
    assert refused(strict(*PRISM), "good-prism.json: past the limit")


def test_missing_files_and_folders(strict, tmp_path):
    assert refused(strict(tmp_path / "none.json", PRISM[1]), "none.json")
    assert refused(strict(PRISM[0], tmp_path), tmp_path.name)
    assert refused(strict("-", "-"), "only one")


@pytest.mark.parametrize(
    "flag",
    ["--format=edgelist", "--header=no", "--columns=1,2", "--repeated=merge", "--jobs=2", "--js"],
)
def test_any_other_flag_is_refused_and_never_ignored(strict, flag):
    outcome = strict(*PRISM, flag)
    assert outcome[:2] == (2, "")
    assert flag.partition("=")[0] in outcome.err.splitlines()[-1]


def test_the_flag_cannot_be_abbreviated_or_given_a_value():
    for flag in "--stric", "--strict=yes":
        assert verify(*PRISM, flag)[:2] == lamancert("verify", *PRISM, flag)[:2] == (2, "")


def test_after_two_dashes_it_is_the_name_of_a_file(saved, tmp_path, monkeypatch):
    saved("--strict", PRISM[1].read_text().replace(" ", ","))
    monkeypatch.chdir(tmp_path)
    assert verify(PRISM[0], "--", "--strict").code == 0


def test_the_version_names_the_plain_build(strict):
    assert strict("--version").out.endswith(" (plain)\n")


@pytest.mark.parametrize("which", [0, 1])
def test_standard_input(which):
    files = list(PRISM)
    files[which] = "-"
    done = run("lamanverify", *files, "--strict", stdin=PRISM[which].read_text())
    assert (done.returncode, done.stdout[:15], done.stderr) == (0, "VERIFIED: Laman", "")


@pytest.mark.parametrize(
    ("error", "code"), [(MemoryError, 3), (IndexError, 3), (KeyboardInterrupt, 130)]
)
def test_a_fault_is_never_an_answer(strict, monkeypatch, error, code):
    def broken(*args, **named):
        raise error

    monkeypatch.setattr(invocation, "judge", broken)
    assert strict(*PRISM)[:2] == (code, "")


@pytest.mark.skipif(sys.version_info < (3, 11), reason="a caller holds on to its arguments")
@pytest.mark.parametrize(
    "words", ["good-prism.json prism.txt", "good-supported.json linkage.txt --pin a --roller d"]
)
def test_the_parsed_certificate_is_freed_before_the_kernel_runs(monkeypatch, words):
    class Watched(dict):
        pass

    def load(text):
        document = Watched(json.loads(text))
        parsed.append(weakref.ref(document))
        return document

    parsed, alive, check = [], [], judge.check
    monkeypatch.setattr(json_text, "load", load)
    monkeypatch.setattr(judge, "check", lambda *given: alive.append(parsed[0]()) or check(*given))
    monkeypatch.chdir(V1)
    assert verify("--strict", *words.split()).code == 0
    assert alive == [None]
