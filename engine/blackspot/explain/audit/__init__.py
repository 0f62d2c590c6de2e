"""Answering `why` and `verify` from a stored result, and checking rules."""
