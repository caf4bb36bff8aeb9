"""How far a forecast of overlaps can be trusted."""
