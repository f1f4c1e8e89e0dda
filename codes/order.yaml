# The order in which results list the shipped regulations. A file not named here follows them.
[austria-1911, prussia-1907, russia-1911, france-1906]
