# Options of this study. The command line overrides them.
format_version: 1
method: auto    # auto, sliding, kilometre, density, no-traffic, elements or statutory
from:           # the period's first day, such as 2022-01-01; empty: the last three years of the data
to:
rank: effect    # effect, index, irr or payback
growth: 0       # yearly growth of traffic; 0.03 is 3%
strict: false   # true: stop at an unreadable crash record instead of skipping it
basis: cautious # cautious or method: the figures that drive the choice
corridors: true # true: also treat stretches of high expected loss where crashes do not cluster
streets: true   # true: also study the streets of towns, and read any map in this folder
owner:          # federal, regional or local: study that owner's roads alone
road:           # or these roads alone, such as [Р-351, Р-354]
year: last      # the year of the statutory list; last: the last whole year
title_page:     # for the Word report
  customer:
  contractor:
  object:
  year:
budget:         # roubles for a year, such as 50M; for several years, [50M, 30M]
