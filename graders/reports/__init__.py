"""What a marked class is written as."""
