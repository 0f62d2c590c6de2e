# Road conditions behind each kind of crash. Keys are crash tags (vocabulary/tags.yaml);
# values are deficiencies (vocabulary/findings.yaml). `any` is the sentence under the table.
source: {document: mr-2000, clause: "table 4.1", status: printed}
conditions:
  collision: [carriageway_narrow, curve_radius_below_norm, sight_below_norm, oncoming_sight_below_norm, overloaded,
              median_missing, junction_type_unsuited, speed_change_lanes_missing]
  rollover: [superelevation_lacking, curve_radius_below_norm, barrier_missing, shoulder_defects,
             shoulder_unreinforced, side_road_unpaved]
  obstacle: [roadside_obstacles, shoulder_defects]
  parked: [shoulder_narrow, sight_below_norm, rest_area_missing, parking_unequipped]
  pedestrian: [crossing_unequipped, footway_missing, footway_poor, sight_below_norm, bus_stop_unequipped,
               bus_stop_upkeep_poor]
  any: [surface_rough, friction_low, signs_missing, signs_poor, marking_poor]
