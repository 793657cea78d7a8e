"""Compile the packages' own source with Cython. docs/compiled.md explains how."""

from Cython.Compiler import Options

# An array is passed by value, with room for each dimension. Cython reads this as it is imported.
Options.buffer_max_dims = 2
