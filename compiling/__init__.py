"""Compile the packages' own source with Cython. docs/compiled.md explains how."""
