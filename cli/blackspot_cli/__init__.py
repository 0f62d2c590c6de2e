"""The `blackspot` command."""
