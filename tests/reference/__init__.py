"""A second calculation of every load and resistance, in plain Python and in the sources' units.

It shares no code or data with the program, and so serves as the tests' oracle. It is model-written,
like the rule files, from the same reading of the sources: it catches slips, not misreadings.
"""
