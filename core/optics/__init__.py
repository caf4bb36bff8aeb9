"""Pointing laws, footprints, lenses and shadow."""
