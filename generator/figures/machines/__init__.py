"""The figures of the problems, each a function of plain numbers that returns a drawing."""
