"""The page of the sweep."""

from app.pages.sweep.page import Page

__all__ = ["Page"]
