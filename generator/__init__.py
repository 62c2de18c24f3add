"""What a problem and an exam are; drawing; the key; papers."""
