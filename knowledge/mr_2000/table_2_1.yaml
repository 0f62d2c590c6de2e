# Fewest crashes in three years that make a site, by traffic and length. A band includes its upper bound.
source: {document: mr-2000, clause: "2.4, table 2.1", status: printed}
years: 3
aadt_above: 3000
least_rate: 0.3
lengths_m: [200, 400, 600, 800, 1200]
rows:
  - {band: "<=7000", crashes: [3, 3, 3, 4, 4]}
  - {band: "<=11000", crashes: [3, 3, 4, 4, 5]}
  - {band: "<=13000", crashes: [3, 3, 4, 5, 5]}
  - {band: "<=15000", crashes: [3, 4, 4, 5, 6]}
  - {band: "<=17000", crashes: [3, 4, 5, 5, 6]}
  - {band: "<=20000", crashes: [4, 4, 5, 6, 7]}
  - {band: ">20000", crashes: [4, 4, 6, 6, 8]}
