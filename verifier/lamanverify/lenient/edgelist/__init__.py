"""Edge lists, as programs write them, spreadsheets save them and people type them."""

from lamanverify.lenient.edgelist.table import read

__all__ = ["read"]
