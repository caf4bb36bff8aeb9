"""Sun-synchronous, frozen, repeat-track orbits."""
