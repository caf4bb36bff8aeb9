"""Printed charts: the curves, timelines, heat maps and images that a result describes."""
