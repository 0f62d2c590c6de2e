# Table В.1: the level of each parameter. The first bound that holds gives it, and with none it is low.
source: {document: odm-2013, clause: "table В.1", status: printed}
parameters:
  - {by: carriageway_m, when: &two_rural {layout: [two_lane], settlement: [false]}, steps: [[">=7.5", high], [">=6.5", acceptable], [">=5.8", limit]]}
  - {by: carriageway_m, when: {layout: [three_lane], settlement: [false]}, steps: [[">=11.8", high], [">=10.5", acceptable], [">=9.5", limit]]}
  - {by: lane_m, when: &divided_rural {layout: [divided], settlement: [false]}, steps: [[">=3.65", high], [">=3.5", acceptable], [">=3.0", limit]]}
  - {by: median_m, when: {layout: [divided], barrier: [missing, not_needed]}, steps: [[">8.0", high], [">=6.0", acceptable], [">=3.5", limit]]}
  - {by: paved_shoulder_m, when: &two {layout: [two_lane]}, steps: [[">=2.5", high], [">=2.0", acceptable], [">=0.5", limit]]}
  - {by: paved_shoulder_m, when: {layout: [three_lane]}, steps: [[">=3.0", high], [">=2.5", acceptable], [">=1.0", limit]]}
  - {by: paved_shoulder_m, when: {layout: [undivided, divided]}, steps: [[">=3.5", high], [">=2.5", acceptable], [">=1.5", limit]]}
  - {by: curve_radius_m, when: *two, steps: [[">2800", high], [">=1600", acceptable], [">=900", limit]]}
  - {by: curve_radius_m, when: &divided {layout: [divided]}, steps: [[">3200", high], [">=2000", acceptable], [">=1200", limit]]}
  - {by: sight_m, when: *two, steps: [[">400", high], [">=300", acceptable], [">=275", limit]]}
  - {by: sight_m, when: *divided, steps: [[">500", high], [">=400", acceptable], [">=325", limit]]}
  - {by: oncoming_sight_m, when: *two, steps: [[">800", high], [">=750", acceptable], [">=525", limit]]}
  - {by: steepness_permille, when: *two, steps: [["<30", high], ["<=40", acceptable], ["<=55", limit]]}
  - {by: steepness_permille, when: *divided, steps: [["<30", high], ["<=35", acceptable], ["<=40", limit]]}
  - {by: curvature, when: *two, steps: [["<75", acceptable], ["<=350", high], ["<=500", limit]]}
  - {by: curvature, when: *divided, steps: [["<150", acceptable], ["<=290", high], ["<=375", limit]]}
  - {by: junctions_per_km, when: *two_rural, steps: [["<=2", high], ["<=4", acceptable], ["<=6", limit]]}
  - {by: junctions_per_km, when: *divided_rural, steps: [["<=0", high], ["<=3", limit]]}
  - {by: friction, when: *two, steps: [[">0.55", high], [">=0.45", acceptable], [">=0.30", limit]]}
  - {by: friction, when: *divided, steps: [[">0.6", high], [">=0.50", acceptable], [">=0.35", limit]]}
  - {by: iri, when: *two, steps: [["<2.0", high], ["<=3.0", acceptable], ["<=3.75", limit]]}
  - {by: iri, when: *divided, steps: [["<1.7", high], ["<=2.7", acceptable], ["<=3.25", limit]]}
