"""From a site to facts, and from firings to deficiencies (section 4)."""
