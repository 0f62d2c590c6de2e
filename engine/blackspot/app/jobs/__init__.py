"""Each command's work from files to files: reading, the stages, and writing."""
