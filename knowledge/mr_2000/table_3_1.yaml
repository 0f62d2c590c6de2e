# Crashes of the last year at which a site is stable, by its earlier yearly mean.
# Fewer is regressing; more is progressing.
source: {document: mr-2000, clause: "table 3.1", status: printed}
least_years: 3
least_mean: 1
rows:
  - {band: "<=1.2", stable: [1, 2]}
  - {band: "<=1.5", stable: [2, 2]}
  - {band: "<=2.2", stable: [2, 3]}
  - {band: "<=2.85", stable: [3, 4]}
  - {band: "<=3.2", stable: [3, 5]}
  - {band: "<=3.5", stable: [4, 5]}
  - {band: ">3.5", stable: [4, 6]}
