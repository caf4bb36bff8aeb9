"""Catalogue parameters along orbits."""
