"""Quick ways through the commonest inputs, for the compiled build.

None of them words a message. In any doubt it returns None, and the general reader starts afresh.
The `scan_` modules go a character at a time, which pays only when they are compiled.
"""
