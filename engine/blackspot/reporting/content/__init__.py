"""What the reports say, as blocks that any format can write."""
