"""The prices that the user gave, as steps of a calculation."""

from ...designs.model.sizing import Prices
from ...locales import msg
from ...working.calculation import Calculation
from ..symbols import MONEY


def state_prices(work: Calculation, prices: Prices, formwork: bool = True) -> None:
    text = msg("Price of a cubic metre of concrete")
    work.state("S_b", prices.concrete_per_m3, f"{MONEY}/m3", text)
    work.state("S_a", prices.steel_per_t, f"{MONEY}/t", msg("Price of a tonne of steel"))
    if formwork:
        text = msg("Price of a square metre of formwork")
        work.state("S_f", prices.formwork_per_m2, f"{MONEY}/m2", text)
