# A column map for the Montana Department of Transportation's crashes and segments, as published at
# github.com/mtfreepress/mt-dot-crash-data. Mileposts become kilometres; the files give no types or casualties.
format_version: 1
miles: true
crashes:
  columns: {road: CORRIDOR, address: REF_POINT, year: CRASH_YEAR, month: CRASH_MONTH}
  unknown: [type, killed, injured]
roads:
  columns: {road: CORR_ID, from: CORR_MP, to: CORR_ENDMP, aadt: TYC_AADT, lanes: NUM_LANES}
