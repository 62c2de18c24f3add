"""Power, energy and the choice of a motor."""
