"""Satellites on one magnetic flux tube."""
