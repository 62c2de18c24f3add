"""From an exam and one student's values to the blocks of a sujet and of a corrigé."""
