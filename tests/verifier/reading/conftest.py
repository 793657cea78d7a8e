"""Fixtures of the readers' tests."""

import pytest


@pytest.fixture
def saved(tmp_path):
    """Return a function that saves a text, and gives its path."""

    def save(text, name="g.txt"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return save
