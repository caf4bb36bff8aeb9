"""What a user says about the magnetic field model."""

from core.base.model import Model


class Magnetic(Model):
    """IGRF alone."""
