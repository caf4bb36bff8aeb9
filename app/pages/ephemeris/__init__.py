"""The page of the ephemeris study."""

from app.pages.ephemeris.page import Page

__all__ = ["Page"]
