"""Direct tests of the code that decides a verdict.

They reach it as `rules.tree_rule`, never by `from ... import`, since the mutation run reloads it.
"""
