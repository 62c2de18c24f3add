"""The equilibrium of solids."""
