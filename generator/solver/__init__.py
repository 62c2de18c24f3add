"""The mechanics, as pure functions on SymPy expressions, and the standard tables."""
