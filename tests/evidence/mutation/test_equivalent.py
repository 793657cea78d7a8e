import pytest

from evidence.mutation.equivalent import complaints, read_entries

ENTRIES = read_entries("# One reason,\n# on two lines.\na\nb\n\n# Another.\nc\n")


def test_listed_survivors_pass():
    assert complaints(["c", "a", "b"], ENTRIES) == []


def test_an_unlisted_survivor_and_a_stale_entry_fail():
    assert complaints(["a", "a", "b"], ENTRIES) == [
        "survives but is not listed: a",
        "is listed but is no survivor: c",
    ]


def test_an_entry_needs_a_reason():
    with pytest.raises(ValueError, match="no reason is given for b"):
        read_entries("# A reason.\na\n\nb\n")
