# Driving conditions, which choose the friction row of the method's table 4.4. Conditions are dangerous also at a
# junction and where sight or grade breaks its norm; they are hard also where the carriageway is below its norm.
# The table ends hard conditions at 250 m and 60 per mille; that what lies beyond is dangerous is our reading.
source: {document: textbook, clause: "table 3.4", status: printed}
hard_radius_below_m: 1000
dangerous_radius_below_m: 250
hard_grade_above_permille: 30
dangerous_grade_above_permille: 60
hard_load_above: 0.3
dangerous_load_above: 0.5
