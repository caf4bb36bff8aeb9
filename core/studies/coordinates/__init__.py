"""The converter between coordinate systems."""
