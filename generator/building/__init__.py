"""From an exam and a class list to a build folder."""
