"""A layer imports only the layers above it, and only relatively."""

import ast
import tomllib

import pytest
from builders import ROOT

LAYERS = ["locales", "mechanics", "designs", "codes", "checks", "sizing", "reports", "zelbet"]


def imported_layers(path):
    package = ["zelbet", *path.relative_to(ROOT).parts[:-1]]
    package = package[1:] if package[1] == "zelbet" else package
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            module = package[: len(package) - node.level + 1] + (node.module or "").split(".")
            for alias in node.names:
                layer = [*filter(None, module), alias.name][1]
                yield layer if layer in LAYERS else "zelbet"
        elif isinstance(node, ast.Import | ast.ImportFrom):
            names = (
                [node.module] if isinstance(node, ast.ImportFrom) else [a.name for a in node.names]
            )
            yield from (f"absolute {name}" for name in names if name.split(".")[0] in LAYERS)


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_only_those_above_it(layer):
    allowed = {layer} if layer == "mechanics" else set(LAYERS[: LAYERS.index(layer) + 1])
    files = list((ROOT / layer).rglob("*.py"))
    assert files
    for path in files:
        assert set(imported_layers(path)) <= allowed, path


def test_every_package_is_installed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    folders = (
        p.parent.relative_to(ROOT) for layer in LAYERS for p in (ROOT / layer).rglob("__init__.py")
    )
    found = {
        ".".join(["zelbet", *folder.parts]).replace("zelbet.zelbet", "zelbet") for folder in folders
    }
    assert found == set(listed)
