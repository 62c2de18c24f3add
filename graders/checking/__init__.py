"""Proves a problem or an exam fair, by drawing it many times and marking simulated students."""
