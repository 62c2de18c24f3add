"""Read an answer, judge it, report. Reads the key and never imports the bank."""
