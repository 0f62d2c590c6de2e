"""What to do about it: diagnosis, measures, packages, their economics, and the programme."""
