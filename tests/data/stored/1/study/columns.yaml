format_version: 1
crashes:
  columns: {road: route_no}
