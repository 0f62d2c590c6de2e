"""A study that is worked on step by step: what the browser's pages call."""
