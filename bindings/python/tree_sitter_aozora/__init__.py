"""Aozora Bunko notation (青空文庫記法) for tree-sitter."""

from importlib.resources import files

from ._binding import language


def _query(name: str) -> str:
    return (files(__package__) / "queries" / f"{name}.scm").read_text("utf-8")


HIGHLIGHTS_QUERY = _query("highlights")
FOLDS_QUERY = _query("folds")
TAGS_QUERY = _query("tags")

__all__ = ["FOLDS_QUERY", "HIGHLIGHTS_QUERY", "TAGS_QUERY", "language"]
