"""Speed and memory of whole commands. Run `make bench`."""
