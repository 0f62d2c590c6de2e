format_version: 1
radius_m:
  values: {120: 600}
