"""Continuous works along whole roads. Rules say where a measure fits, and the forecast says whether it pays."""
