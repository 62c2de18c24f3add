"""Joints, mobility and hyperstatism."""
