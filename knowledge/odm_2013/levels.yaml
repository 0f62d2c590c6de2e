# The four levels of safety. Each list gives the bounds of the high, acceptable and limit levels; all else is low.
source: {document: odm-2013, clause: "tables 4 to 12", status: printed}
reading:
  document: odm-2013
  clause: tables 5 to 12
  status: estimate
  reason:
    en: A three-lane road is graded as a two-lane one, a bound shared by two levels goes to the milder, and a speed above the acceptable range is at the limit level.
    ru: Трёхполосная дорога оценена как двухполосная, общая граница двух уровней отнесена к лучшему, а скорость выше допустимого диапазона — к предельному уровню.
largest: 6  # 5.4.3
station_m: 200  # 5.1.4
v85: [-7.7, 159, -31.7]  # formula 5, by rising power of the speed provision
general:  # tables 4 and 5
  multilane:
    risk: ["<0.13", "<=0.17", "<=0.24"]
    quality: [">=0.85", ">=0.65", ">=0.45"]
    variation: ["<1.0", "<=2.0", "<=3.5"]
    speed_provision: [">=0.85", ">=0.80", ">=0.55"]
    speed_excess: ["<=1.05", "<=1.10", ">0"]
    safety_coefficient: [">0.95", ">=0.85", ">=0.60"]
    total: ["<2.5", "<=5.0", "<=13.0"]
  two_lane:
    risk: ["<0.16", "<=0.22", "<=0.30"]
    quality: [">=0.70", ">=0.50", ">=0.25"]
    variation: ["<1.5", "<=3.0", "<=9.0"]
    speed_provision: [">=0.85", ">=0.70", ">=0.45"]
    speed_excess: ["<=1.10", "<=1.15", ">0"]
    safety_coefficient: [">0.90", ">=0.80", ">=0.55"]
    total: ["<5.0", "<=9.0", "<=22.0"]
kept_undivided:  # table 6: an overhaul that keeps a multilane road with no median
  quality: [">=0.80", ">=0.55", ">=0.30"]
  variation: ["<1.75", "<=3.5", "<=5.0"]
  speed_provision: [">=0.80", ">=0.75", ">=0.45"]
  speed_excess: ["<=1.10", "<=1.15", ">0"]
  safety_coefficient: [">0.95", ">=0.80", ">=0.60"]
  total: ["<2.0", "<=5.0", "<=19.0"]
by_category:  # tables 8 to 12 replace the first two bounds (table 5, note 2)
  - when: {category: [Ia, Ib]}
    bounds: {variation: ["<1.0", "<=2.0"], speed_excess: ["<=1.05", "<=1.10"], safety_coefficient: [">=0.95", ">=0.85"], total: ["<2.5", "<3.5"], quality: [">1.00", ">0.85"]}
  - when: {category: [II], layout: [undivided, divided]}
    bounds: {variation: ["<1.5", "<=3.0"], speed_excess: ["<=1.10", "<=1.15"], safety_coefficient: [">=0.90", ">=0.80"], total: ["<2.5", "<5.0"], quality: [">0.85", ">0.65"]}
  - when: {category: [II, III], layout: [two_lane, three_lane]}
    bounds: {variation: ["<1.5", "<=4.0"], speed_excess: ["<=1.10", "<=1.15"], safety_coefficient: [">=0.90", ">=0.80"], total: ["<5.0", "<9.0"], quality: [">0.85", ">0.65"]}
stages:  # table 7: the criteria of each stage
  planning: [variation]
  design: [speed_provision, safety_coefficient, total]
  acceptance: [quality]
required:  # 7.2.2, 7.3.2 and 7.4.1. `constrained` is a reconstruction in mountains or a built-up area.
  new: {planning: high, design: high, acceptance: high}
  reconstruction: {planning: high, design: high, acceptance: high}
  constrained: {planning: acceptable, design: high, acceptance: high}
  overhaul: {planning: acceptable, design: acceptable, acceptance: acceptable}
