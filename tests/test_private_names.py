"""The source relies on no private name of another library, which any release may change."""

import ast

import pytest
from builders import ROOT

LAYERS = [marker.parent for marker in ROOT.glob("*/__init__.py")]
SOURCES = [*ROOT.glob("*.py"), *(path for layer in LAYERS for path in layer.rglob("*.py"))]
NAMED_TUPLE = {"_asdict", "_field_defaults", "_fields", "_make", "_replace"}
LANGUAGE = {
    *("__cause__", "__class__", "__contains__", "__doc__", "__getitem__", "__init__", "__iter__"),
    *("__name__", "__new__", "__setattr__", "__version__"),
}


def names_defined(nodes):
    """Functions, classes, variables, and the attributes that are set on `self`."""
    for node in nodes:
        match node:
            case (
                ast.FunctionDef(name=name)
                | ast.ClassDef(name=name)
                | ast.Name(id=name, ctx=ast.Store())
                | ast.Attribute(value=ast.Name(id="self"), attr=name, ctx=ast.Store())
            ):
                yield name


def names_reached(nodes):
    """Attributes, and the parts of absolute imports."""
    for node in nodes:
        match node:
            case ast.Attribute(attr=name):
                yield name
            case ast.Call(ast.Name("getattr" | "setattr"), [_, ast.Constant(str(name)), *_]):
                yield name
            case ast.Import(names=aliases):
                yield from (part for alias in aliases for part in alias.name.split("."))
            case ast.ImportFrom(module=module, names=aliases, level=0) if module != "__future__":
                yield from (*module.split("."), *(alias.name for alias in aliases))


def foreign_private_names(*sources):
    """A name with an underscore is foreign unless one of the sources defines it."""
    nodes = [node for source in sources for node in ast.walk(ast.parse(source))]
    private = {name for name in names_reached(nodes) if name.startswith("_")}
    return private - set(names_defined(nodes)) - NAMED_TUPLE - LANGUAGE


def test_the_source_reaches_for_no_private_name_of_another_library():
    assert LAYERS
    assert foreign_private_names(*(path.read_text(encoding="utf-8") for path in SOURCES)) == set()


@pytest.mark.parametrize(
    ("source", "name"),
    [
        ("self._canvas = canvas; self._canvas._doc", "_doc"),
        ("self.__pydantic_validator__.validate_python(keys)", "__pydantic_validator__"),
        ("__init__.__pydantic_base_init__ = True", "__pydantic_base_init__"),
        ("getattr(model, '__dict__')", "__dict__"),
        ("from pydantic._internal import fields", "_internal"),
        ("os._exit(0)", "_exit"),
    ],
)
def test_the_scan_finds_each_kind(source, name):
    assert foreign_private_names(source) == {name}
