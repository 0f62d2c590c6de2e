"""Turning what the stages found into the result, with all that the proofs and the reports will read."""
