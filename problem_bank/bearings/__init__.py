"""The choice, life and mounting of rolling bearings."""
