"""The differences between two orbits: radial, along the track and across it."""
