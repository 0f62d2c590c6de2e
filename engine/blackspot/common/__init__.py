"""What every part uses: errors, wordings, options, spellings, YAML, progress and helper processes."""
