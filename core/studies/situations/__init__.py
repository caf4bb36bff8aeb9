"""The times at which a set of conditions holds."""
