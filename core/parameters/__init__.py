"""The catalogue of parameters that can be asked for along an orbit or at a point."""
