"""Reinforced concrete under the Austrian, Prussian, Russian and French rules of 1907–1911.

`__all__` is the whole public API. See docs/python.md.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .checks.notebook import ShownInNotebooks

if TYPE_CHECKING:
    from .capacity.engine import capacity
    from .checks.comparison import compare
    from .checks.engine import Results, check
    from .checks.ratings import rate
    from .checks.results.check_result import CheckResult
    from .checks.results.result import Result
    from .designs.errors import InputError
    from .designs.model.design import Design
    from .designs.readers.loader import load
    from .reports.any_result import sheet
    from .reports.sheet import Sheet
    from .sizing.engine import size

__all__ = [
    "CheckResult",
    "Design",
    "InputError",
    "Result",
    "Results",
    "Sheet",
    "capacity",
    "check",
    "compare",
    "load",
    "rate",
    "sheet",
    "size",
]

# Each name is imported on first use, so that a command loads only what it needs.
_HOMES = {
    "CheckResult": "checks.results.check_result",
    "Design": "designs.model.design",
    "InputError": "designs.errors",
    "Result": "checks.results.result",
    "Results": "checks.engine",
    "Sheet": "reports.sheet",
    "capacity": "capacity.engine",
    "check": "checks.engine",
    "compare": "checks.comparison",
    "load": "designs.readers.loader",
    "rate": "checks.ratings",
    "sheet": "reports.any_result",
    "size": "sizing.engine",
}

if not TYPE_CHECKING:
    # `zelbet.capacity` is the function, though a layer has the same name. Python binds a package to
    # its parent only when it first imports it, so that is done here, and then undone.
    import_module(".capacity", __name__)
    del globals()["capacity"]

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'zelbet' has no attribute {name!r}")
        return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def _as_html(result: object) -> str:
    from .reports.notebook import result_html

    return result_html(result)


ShownInNotebooks.as_html = _as_html


def __dir__() -> list[str]:
    return __all__
