"""What each force, and each band of harmonics, does to an orbit."""
