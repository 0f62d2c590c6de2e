"""Choosing among counted things in a way that owes nothing to the order of the files."""

from collections.abc import Mapping


def commonest(counts: Mapping[str, int]) -> str:
    """The name with the largest count, and of equal ones the first in the alphabet. Empty when there is none."""
    return max(sorted(counts), key=counts.__getitem__, default="")
