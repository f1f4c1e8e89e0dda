"""Lets a notebook show a result as its sheet, though results know nothing of reports."""

from collections.abc import Callable
from typing import Any, ClassVar


class ShownInNotebooks:
    __slots__ = ()

    as_html: ClassVar[Callable[[Any], str]]
    """The package's `__init__.py` sets it, since that alone stands above all the layers."""

    def _repr_html_(self) -> str:
        return ShownInNotebooks.as_html(self)
