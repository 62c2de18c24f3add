"""Parts, functions and assembly."""
