"""A language that knows the user's currency."""

from functools import lru_cache

from ....designs.errors import printable
from ....designs.model.member import Member
from ....locales import Language, msg
from ....sizing.symbols import MONEY


class _Priced(Language):
    """The currency is put in last, so that it is never read as a unit or translated."""

    def __init__(self, code: str, currency: str) -> None:
        super().__init__(code)
        self._currency = printable(currency) or self(msg("m.u."))

    def unit(self, unit: str, count: float = 1) -> str:
        return super().unit(unit, count).replace(MONEY, self._currency)


_priced = lru_cache(maxsize=16)(_Priced)


def with_currency(words: Language, member: Member) -> Language:
    """Prices without a currency are in “monetary units”."""
    prices = member.sizing and member.sizing.prices
    return _priced(words.code, prices.currency or "") if prices else words
