"""The calculation graph: formulas as plain data, and what is derived from them."""
