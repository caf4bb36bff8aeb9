"""Time scales, frames, the ellipsoid, the Sun and the Moon."""
