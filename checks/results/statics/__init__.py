"""Puts the worked statics in the place of the solver's results, for a sheet."""
