"""The page of the route study."""

from app.pages.route.page import Page

__all__ = ["Page"]
