"""TRUSTED, for the builder's theorems only: a wider subset, with objects that own their arrays.

The kernel's translation loads nothing from here. subset.md lists what it takes.
"""
