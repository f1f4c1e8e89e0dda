"""The layout that docs/architecture.md describes: layers, rooms, and one name for one thing."""

import ast
import subprocess
import sys
import tomllib
from collections import defaultdict
from functools import cache
from graphlib import TopologicalSorter
from itertools import product

import pytest
from builders import LAYERS, ROOT

# Each module by its name within zelbet, as a tuple. A package has its folder's name.
MODULES = {
    path.relative_to(ROOT).with_suffix("").parts[: -1 if path.stem == "__init__" else None]: path
    for layer in LAYERS
    for path in (ROOT / layer).rglob("*.py")
}
PACKAGES = [name for name, path in MODULES.items() if path.stem == "__init__"]


@cache
def nodes(module):
    return list(ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))))


def imports(module):
    """Those inside a function or under TYPE_CHECKING too."""
    package = module if module in PACKAGES else module[:-1]
    for node in nodes(module):
        if isinstance(node, ast.ImportFrom) and node.level:
            start = package[: len(package) - node.level + 1]
            source = (*start, *node.module.split(".")) if node.module else start
            for alias in node.names:
                yield (*source, alias.name) if (*source, alias.name) in MODULES else source


def libraries(module):
    """The first word of each absolute import."""
    for node in nodes(module):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.split(".")[0]


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_only_those_before_it(layer):
    allowed = {layer} if layer == "mechanics" else set(LAYERS[: LAYERS.index(layer) + 1])
    allowed -= {"sizing"} if layer == "capacity" else set()
    own = [module for module in MODULES if module[0] == layer]
    assert own
    for module in own:
        assert {imported[0] for imported in imports(module)} <= allowed, module
        assert not set(libraries(module)) & {"zelbet", *LAYERS}, module


def test_no_module_imports_itself_by_way_of_others():
    graph = {module: set(imports(module)) for module in MODULES}
    assert set(TopologicalSorter(graph).static_order()) == set(MODULES)


def test_no_two_rooms_of_a_folder_import_each_other():
    graph = {room: set() for room in PACKAGES}
    for module in MODULES:
        for imported, depth in product(imports(module), (2, 3)):
            room, other = module[:depth], imported[:depth]
            if room in graph and other in graph and room != other and room[:-1] == other[:-1]:
                graph[room].add(other)
    assert set(TopologicalSorter(graph).static_order()) == set(PACKAGES)


def test_no_two_classes_have_one_name():
    homes = defaultdict(list)
    for module in MODULES:
        for node in nodes(module):
            if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
                homes[node.name].append(module)
    assert {name: modules for name, modules in homes.items() if len(modules) > 1} == {}


def test_every_package_is_installed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    assert set(listed) == {".".join(("zelbet", *name)) for name in [(), *PACKAGES]}


def test_capacity_stays_the_function_though_its_layer_is_imported():
    program = "import zelbet.capacity.engine, zelbet; print(zelbet.capacity.__module__)"
    printed = subprocess.check_output([sys.executable, "-c", program], text=True)
    assert printed.strip() == "zelbet.capacity.engine"
