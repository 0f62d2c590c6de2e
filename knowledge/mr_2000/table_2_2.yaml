# Least crashes a year per km that make a site on a quiet road, outside and inside settlements, by traffic.
source: {document: mr-2000, clause: "2.7, table 2.2", status: printed}
least_crashes: 2
rows:
  - {band: "<1000", outside: 0.28, inside: 0.38}
  - {band: "<=1200", outside: 0.29, inside: 0.42}
  - {band: "<=1400", outside: 0.30, inside: 0.53}
  - {band: "<=1600", outside: 0.32, inside: 0.60}
  - {band: "<=1800", outside: 0.34, inside: 0.64}
  - {band: "<=2000", outside: 0.36, inside: 0.72}
  - {band: "<=2200", outside: 0.39, inside: 0.85}
  - {band: "<=2400", outside: 0.43, inside: 0.90}
  - {band: "<=2600", outside: 0.46, inside: 0.94}
  - {band: "<=2800", outside: 0.50, inside: 1.00}
  - {band: "<=3000", outside: 0.54, inside: 1.20}
  - {band: "<=3200", outside: 0.60, inside: 1.25}
