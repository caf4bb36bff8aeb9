"""The page of the image-conjugation study."""

from app.pages.conjugation.page import Page

__all__ = ["Page"]
