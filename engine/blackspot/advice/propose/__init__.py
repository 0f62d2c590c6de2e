"""From firings to priced candidate measures."""
