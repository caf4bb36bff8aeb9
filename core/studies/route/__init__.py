"""Passes of a constellation over a route."""
