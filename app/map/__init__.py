"""The live world map."""
