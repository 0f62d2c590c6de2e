# The methods ask for one thing under different names. Where `when` holds, each attribute under `then` that is unknown
# takes that value. A condition is a list of codes, or a bound on a number. The first entry that holds settles a value.
source:
  document: blackspot
  clause: ""
  status: estimate
  reason:
    en: One attribute was read from another that says the same. Of a range of distances to buildings, the nearer end is taken.
    ru: Один параметр определён по другому, который говорит о том же. Из диапазона расстояний до застройки принято меньшее.
entries:
  - {when: {development: [service_roads]}, then: {building_distance_m: 15}}
  - {when: {development: [footways]}, then: {building_distance_m: 5, footway: present}}
  - {when: {development: [close]}, then: {building_distance_m: 5}}
  - {when: {development: [close_no_footways]}, then: {building_distance_m: 5, footway: missing}}
  - {when: {footway_sides: [none], settlement: [true]}, then: {footway: missing}}
  - {when: {footway_m: "<1"}, then: {footway: narrow}}
  - {when: {footway_m: ">=1"}, then: {footway: present}}
  - {when: {footway_sides: [one, both, with_footbridges]}, then: {footway: present}}
  - {when: {building_distance_m: "<=5", settlement: [true], footway: [missing]}, then: {development: close_no_footways}}
  - {when: {building_distance_m: "<5", settlement: [true]}, then: {development: close}}
  - {when: {building_distance_m: "<=10", settlement: [true], footway: [present, narrow]}, then: {development: footways}}
  - {when: {marking: [centre, solid]}, then: {centre_line: present}}
  - {when: {marking: [edge]}, then: {edge_lines: present}}
  - {when: {marking: [both]}, then: {centre_line: present, edge_lines: present}}
  - {when: {marking: [none]}, then: {centre_line: missing}}
  - {when: {paved_shoulder_m: "<=0"}, then: {shoulder_surface: unreinforced}}
