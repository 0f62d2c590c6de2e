"""From firings to priced work measures."""
