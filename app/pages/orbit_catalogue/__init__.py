"""The page of the orbit catalogue."""

from app.pages.orbit_catalogue.page import Page

__all__ = ["Page"]
