"""One member's result and its working, read out of an evaluation's arrays."""
