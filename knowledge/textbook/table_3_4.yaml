# Driving conditions, which choose the friction row of the method's table 4.4.
# The table ends hard conditions at 250 m and 60 per mille; that what lies beyond is dangerous is our reading.
source: {document: textbook, clause: "table 3.4", status: printed}
hard_radius_below_m: 1000
dangerous_radius_below_m: 250
hard_grade_above_permille: 30
dangerous_grade_above_permille: 60
hard_load_above: 0.3
dangerous_load_above: 0.5
# The first conditions of which any sign holds; with none, they are easy. A sign is a fact that is true, or one that is
# `below` or `above` another fact or a bound of this file. An unknown fact shows nothing.
signs:
  dangerous:
    - {fact: at_junction}
    - {fact: sight_m, below: norm_sight_m}
    - {fact: steepness_permille, above: norm_grade_permille}
    - {fact: curve_radius_m, below: dangerous_radius_below_m}
    - {fact: steepness_permille, above: dangerous_grade_above_permille}
    - {fact: load, above: dangerous_load_above}
  hard:
    - {fact: curve_radius_m, below: hard_radius_below_m}
    - {fact: steepness_permille, above: hard_grade_above_permille}
    - {fact: load, above: hard_load_above}
    - {fact: carriageway_m, below: norm_carriageway_m}
