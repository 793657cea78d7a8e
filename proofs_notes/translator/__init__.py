"""TRUSTED: the kernel's Python as Gallina, or a refusal. subset.md lists what it takes."""
