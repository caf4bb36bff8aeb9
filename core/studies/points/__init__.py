"""Catalogue parameters and field lines at given points."""
