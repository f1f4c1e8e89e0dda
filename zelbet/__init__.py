"""Reinforced concrete under the Austrian, Prussian, Russian and French rules of 1907–1911.

`__all__` is the whole public API. See docs/python.md.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .checks.capacity.engine import capacity
    from .checks.check_result import CheckResult
    from .checks.comparison import compare
    from .checks.engine import Results, check
    from .checks.rating import rate
    from .checks.result import Result
    from .designs.design import Design
    from .designs.errors import InputError
    from .designs.loader import load
    from .reports.sheet import Sheet
    from .sheets import sheet
    from .sizing.sizer import size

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
    "CheckResult": "checks.check_result",
    "Design": "designs.design",
    "InputError": "designs.errors",
    "Result": "checks.result",
    "Results": "checks.engine",
    "Sheet": "reports.sheet",
    "capacity": "checks.capacity.engine",
    "check": "checks.engine",
    "compare": "checks.comparison",
    "load": "designs.loader",
    "rate": "checks.rating",
    "sheet": "sheets",
    "size": "sizing.sizer",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'zelbet' has no attribute {name!r}")
        return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
