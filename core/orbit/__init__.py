"""Elements, forces, integrators and trajectories."""
