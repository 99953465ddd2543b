import ast
import doctest
import importlib
import inspect
import pkgutil
import re
import shutil
from pathlib import Path

import pytest

import fftcore
from support import DATA, ROOT

MODULES = [module.name for module in pkgutil.iter_modules(fftcore.__path__, "fftcore.")]


@pytest.fixture(autouse=True)
def beside_the_samples(tmp_path, monkeypatch):
    shutil.copytree(DATA, tmp_path / "data")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("name", ["fftcore", *MODULES])
def test_docstrings_run_and_every_public_function_has_an_example(name):
    module = importlib.import_module(name)
    assert doctest.testmod(module).failed == 0
    for public in getattr(module, "__all__", []):
        value = getattr(module, public)
        assert inspect.isclass(value) or ">>>" in value.__doc__, public


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manual_runs(page):
    blocks = re.findall(r"^```pycon\n(.*?)^```", (ROOT / page).read_text(), re.M | re.S)
    test = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)
    result = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(test)
    assert (result.failed, result.attempted > 0) == (0, True)


def test_the_stub_names_what_is_compiled():
    stub = ast.parse(Path(fftcore.__file__).with_name("_core.pyi").read_text())
    declared = {node.name for node in stub.body if hasattr(node, "name")} | {"version"}
    assert declared == {name for name in dir(fftcore._core) if not name.startswith("_")}
