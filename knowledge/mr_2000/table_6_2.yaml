# Zones of influence, in metres beyond each end of an element.
source: {document: mr-2000, clause: "table 6.2", status: printed}
grade_top_m: 100
grade_foot_m: 150
junction_m: 50
gentle_curve_m: 50
sharp_curve_m: 100
gentle_radius_above_m: 400
bridge_m: 75
# For reference: the roads table has no column for these two elements.
obstacle_m: 50
tunnel_m: 150
