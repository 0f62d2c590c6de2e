"""Writing results: `content` is what is said, and `html`, `word` and `excel` write it."""
