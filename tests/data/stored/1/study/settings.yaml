format_version: 1
method: auto
from: 1995-01-01
to: 1999-12-31
rank: effect
growth: 0
strict: false
