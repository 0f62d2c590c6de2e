"""What is known before any analysis: records, the lines of roads, and maps."""
