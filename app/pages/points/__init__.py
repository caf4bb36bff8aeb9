"""The page of the points study."""

from app.pages.points.page import Page

__all__ = ["Page"]
