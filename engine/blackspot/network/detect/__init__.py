"""Finding crash concentration sites (section 2)."""
