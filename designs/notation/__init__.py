"""Numbers, units and bars, as people write them."""
