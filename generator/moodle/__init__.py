"""An exam as Moodle cloze questions."""
