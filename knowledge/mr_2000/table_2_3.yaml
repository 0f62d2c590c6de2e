# Fewest crashes in three years that make a site where traffic is unknown, by the crashes a year per km
# of the group of roads, and by length.
source: {document: mr-2000, clause: "2.8, table 2.3", status: printed}
years: 3
lengths_m: [1000, 2000, 3000]
rows:
  - {band: "<0.20", crashes: [3, 4, 4]}
  - band: "<=0.24"
    crashes: [3, 4, 5]
    source:
      document: mr-2000
      clause: table 2.3
      status: corrected
      printed: "3, 4, 3"
      reason:
        en: At a density of 0.20-0.24 a longer stretch cannot need fewer crashes, so 5 is taken.
        ru: При плотности 0,20-0,24 более длинный участок не может требовать меньше ДТП, поэтому принято 5.
  - {band: "<=0.28", crashes: [3, 4, 5]}
  - {band: "<=0.32", crashes: [4, 4, 5]}
  - {band: "<=0.44", crashes: [4, 5, 5]}
  - {band: "<=0.52", crashes: [4, 5, 6]}
