"""From firings to priced candidate measures, and to what is worth surveying."""
