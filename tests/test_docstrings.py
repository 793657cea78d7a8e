"""Each public function's docstring has its parameters, its result and an example that runs."""

import doctest
import inspect
import re
from importlib import import_module

import pytest

from support import ROOT

PACKAGES = map(
    import_module, ["lamancert", "lamancert.oracles", "lamancert.testing", "lamanverify"]
)
PUBLIC = {
    f"{package.__name__}.{name}": getattr(package, name)
    for package in PACKAGES
    for name in package.__all__
    if name != "__version__"
}


def sections(thing):
    return dict(re.findall(r"^(\w+):\n((?: .*\n?)+)", inspect.getdoc(thing), re.MULTILINE))


@pytest.mark.parametrize("name", [name for name in PUBLIC if inspect.isfunction(PUBLIC[name])])
def test_parameters_result_and_example(name):
    function = PUBLIC[name]
    signature, found = inspect.signature(function), sections(function)
    assert re.findall(r"^    (\w+): ", found["Args"], re.MULTILINE) == list(signature.parameters)
    assert ("Raises" if signature.return_annotation is None else "Returns") in found
    assert f"{function.__name__}(" in found["Example"]


@pytest.mark.parametrize("name", [name for name in PUBLIC if "Example" in sections(PUBLIC[name])])
def test_the_example_runs(name, monkeypatch):
    monkeypatch.chdir(ROOT)
    example = doctest.DocTestParser().get_doctest(inspect.getdoc(PUBLIC[name]), {}, name, None, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(example)
    assert attempted > 0 == failed
