"""What works achieved, once they are done (1.6)."""
