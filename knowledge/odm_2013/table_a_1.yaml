# Partial crash coefficients, in the form that gai_1976/crash_coefficients.yaml explains. A printed range is level.
source: {document: odm-2013, clause: "table A.1", status: printed}
reading:
  document: odm-2013
  clause: table A.1
  status: estimate
  reason:
    en: Table A.1 does not say how to read between its columns. We interpolate, and keep the end value beyond them.
    ru: В табл. А.1 не сказано, как читать её между столбцами. Мы интерполируем, а за её пределами берём крайнее значение.
zones:  # table 2
  settlement: [{m: 300}]
  grade: [{top_m: 100, m: 150}]
  junction: [{m: 50}]
  curve: [{by: curve_radius_m, steps: [[">600", 100], ["<=600", 250]]}]
  sight: [{by: sight_m, steps: [["<350", 100]]}]
  profile_sight: [{by: profile_sight_m, steps: [["<350", 100]]}]
  bridge: [{m: 75}]
about:
  K1: {name: {en: Traffic, ru: Интенсивность}}
  K2: {name: {en: Lane width, ru: Ширина полосы}}
  K3: {name: {en: Shoulder width, ru: Ширина обочины}}
  K4: {name: {en: Number of lanes, ru: Число полос}}
  K5: {name: {en: Median width, ru: Разделительная полоса}, skip: {layout: [two_lane, three_lane, undivided]}}
  K6: {name: {en: Grade, ru: Продольный уклон}}
  K7: {name: {en: Curve radius, ru: Радиус кривой}, absent: &straight {at_curve: [false]}}
  K8: {name: {en: Sight in plan, ru: Видимость в плане}}
  K9: {name: {en: Sight in profile, ru: Видимость в профиле}, skip: {layout: [divided]}}
  K10: {name: {en: Bridge width, ru: Габарит моста}, absent: {at_bridge: [false]}}
  K11: {name: {en: Curvature of the route, ru: Кривизна трассы}}
  K12: {name: {en: Junction type, ru: Тип пересечения}, absent: &no_junction {at_junction: [false]}}
  K13: {name: {en: Traffic at a junction, ru: Движение на пересечении}, absent: *no_junction}
  K14: {name: {en: Junctions a kilometre, ru: Пересечений на 1 км}}
  K15: {name: {en: Distance to buildings, ru: Расстояние до застройки}, absent: &rural {settlement: [false]}}
  K16: {name: {en: Footways, ru: Тротуары}, absent: *rural}
  K17: {name: {en: Length of the settlement, ru: Длина населённого пункта}, absent: *rural}
  K18: {name: {en: Friction, ru: Сцепление}}
  K19: {name: {en: Roughness, ru: Ровность}}
  K20: {name: {en: Distance to a drop, ru: Расстояние до обрыва}, skip: {layout: [three_lane, undivided, divided]}}
coefficients:
  K1:
    - when: &two {layout: [two_lane]}
      by: aadt
      points: [[3000, 4.75], [5000, 2.5], [7000, 2.1], [9000, 1.9], [11000, 1.7], [13000, 1.5], [15000, 1.4], [20000, 1.15], [25000, 1.0], [30000, 1.2], [35000, 2.0]]
      source: &thousands
        document: odm-2013
        clause: table A.1, K1
        status: corrected
        printed: "авт./сут"
        reason:
          en: The traffic of K1 is printed in vehicles a day; thousands are meant.
          ru: Интенсивность для K1 напечатана в авт./сут; имеются в виду тысячи.
    - when: &three {layout: [three_lane]}
      by: aadt
      points: [[3000, 6.5], [5000, 3.2], [7000, 2.5], [9000, 2.2], [11000, 1.8], [13000, 1.6], [15000, 1.5], [20000, 1.2], [25000, 1.1], [30000, 1.0], [35000, 1.3], [40000, 1.8]]
      source: *thousands
    - when: &undivided {layout: [undivided]}
      by: aadt
      points: [[8000, 3.0], [10000, 2.4], [15000, 1.6], [20000, 1.32], [25000, 1.15], [30000, 1.05], [35000, 1.0], [40000, 1.12], [45000, 1.32], [50000, 1.6]]
      source: *thousands
    - when: &divided {layout: [divided]}
      by: aadt
      points: [[8000, 3.7], [10000, 3.2], [15000, 2.3], [20000, 1.6], [25000, 1.3], [30000, 1.15], [35000, 1.1], [40000, 1.0], [45000, 1.05], [50000, 1.1], [60000, 1.2]]
      source: *thousands
  K2:
    - {when: *two, by: lane_m, points: [[2.75, 2.0], [3.0, 1.35], [3.25, 1.2], [3.5, 1.1], [3.75, 1.0]]}
    - {when: *three, by: lane_m, points: [[2.75, 3.4], [3.0, 2.1], [3.25, 1.6], [3.5, 1.4], [3.75, 1.1]]}
    - {when: *undivided, by: lane_m, points: [[2.75, 1.6], [3.0, 1.2], [3.25, 1.1], [3.5, 1.0], [3.75, 1.35]]}
    - {when: *divided, by: lane_m, points: [[2.75, 2.9], [3.0, 2.0], [3.25, 1.45], [3.5, 1.1], [3.75, 1.0]]}
  K3:  # shoulders count as reinforced unless stated otherwise
    - {when: {layout: [two_lane], shoulder_surface: &soft [unreinforced, edge_only]}, by: shoulder_m, points: [[0.5, 2.5], [1.0, 1.85], [1.5, 1.5], [2.0, 1.35], [2.5, 1.2], [3.0, 1.1], [3.75, 1.0]]}
    - {when: *two, by: shoulder_m, points: [[0.5, 1.65], [1.0, 1.4], [1.5, 1.3], [2.0, 1.2], [2.5, 1.15], [3.0, 1.1], [3.75, 1.0]]}
    - {when: {layout: [three_lane], shoulder_surface: *soft}, by: shoulder_m, points: [[0.5, 6.25], [1.0, 5.2], [1.5, 4.5], [2.0, 4.2], [2.5, 4.0], [3.0, 1.1], [3.75, 1.05], [5.0, 1.0]]}
    - {when: *three, by: shoulder_m, points: [[0.5, 2.75], [1.0, 2.0], [1.5, 1.5], [2.0, 1.25], [2.5, 1.1], [3.0, 1.0]]}
    - {when: {layout: [undivided], shoulder_surface: *soft}, by: shoulder_m, points: [[0.5, 4.3], [1.0, 3.1], [1.5, 2.1], [2.0, 1.5], [2.5, 1.4], [3.0, 1.2], [3.75, 1.1], [5.0, 1.0]]}
    - {when: *undivided, by: shoulder_m, points: [[0.5, 4.2], [1.0, 2.9], [1.5, 2.0], [2.0, 1.8], [2.5, 1.6], [3.0, 1.5], [3.75, 1.25], [5.0, 1.0]]}
    - when: {layout: [divided], shoulder_surface: *soft}
      by: shoulder_m
      points: &divided_shoulder [[0.5, 1.6], [1.0, 1.4], [1.5, 1.3], [2.0, 1.2], [2.5, 1.15], [3.0, 1.1], [3.75, 1.05], [5.0, 1.0]]
      source:
        document: odm-2013
        clause: table A.1, K3
        status: corrected
        printed: "1,3 1,2 1,15 1,10 1,05 1,0"
        reason:
          en: As scanned, unreinforced shoulders of a divided road are safer than reinforced ones. Moved two columns, the row equals the reinforced one, which is taken.
          ru: По скану неукреплённые обочины дороги с разделительной полосой безопаснее укреплённых. При сдвиге на два столбца строка совпадает со строкой укреплённых; она и принята.
    - {when: *divided, by: shoulder_m, points: *divided_shoulder}
  K4:
    - {when: *two, by: layout, codes: {two_lane: 1.0}}
    - {when: *three, by: centre_line, codes: {present: 0.7, missing: 1.3, not_needed: 1.3}}
    - {when: *undivided, by: lanes, points: [[4, 1.33], [6, 0.89], [8, 0.52]]}
    - {when: *divided, by: lanes, points: [[4, 0.56], [6, 0.5], [8, 0.35]]}
  K5:
    - {when: *divided, by: median_m, points: [[3, 1.1], [5, 1.0], [10, 0.75], [15, 0.6]]}
  K6:
    - {when: &narrow {layout: [two_lane, three_lane]}, by: steepness_permille, zone: grade, open: low, points: [[20, 1.0], [30, 1.1], [40, 1.4], [50, 1.65], [60, 1.85], [70, 2.1], [80, 2.3]]}
    - {when: *undivided, by: steepness_permille, zone: grade, open: low, points: [[20, 1.0], [30, 1.1], [40, 1.25], [50, 1.6], [60, 2.6], [70, 2.9]]}
    - {when: *divided, by: steepness_permille, zone: grade, open: low, points: [[20, 1.0], [30, 1.1], [40, 1.25], [50, 1.7], [60, 2.3], [70, 3.2], [80, 3.5]]}
  K7:
    - {when: *narrow, by: curve_radius_m, zone: curve, steps: &gentle [[">2000", 1.0]], points: [[100, 7.1], [150, 6.2], [200, 5.3], [300, 5.3], [400, 4.1], [600, 4.1], [1000, 2.3], [2000, 2.3]]}
    - {when: *undivided, by: curve_radius_m, zone: curve, steps: *gentle, points: [[200, 4.7], [300, 4.7], [400, 3.0], [600, 3.0], [1000, 1.85], [2000, 1.85]]}
    - {when: *divided, by: curve_radius_m, zone: curve, steps: *gentle, points: [[200, 3.8], [300, 3.8], [400, 2.7], [600, 2.7], [1000, 1.8], [2000, 1.8]]}
  K8:
    - {when: *narrow, by: sight_m, zone: sight, open: high, points: [[50, 6.8], [100, 5.2], [150, 4.0], [200, 2.8], [250, 2.2], [350, 1.5], [400, 1.15], [500, 1.1], [600, 1.0]]}
    - {when: *undivided, by: sight_m, zone: sight, open: high, points: [[50, 9.5], [100, 5.5], [150, 3.7], [200, 2.2], [250, 1.8], [350, 1.6], [400, 1.4], [500, 1.2], [600, 1.0]]}
    - {when: *divided, by: sight_m, zone: sight, open: high, points: [[50, 3.8], [100, 3.0], [150, 1.8], [200, 1.5], [250, 1.3], [350, 1.2], [400, 1.1], [500, 1.05], [600, 1.0]]}
  K9:
    - {when: *narrow, by: profile_sight_m, zone: profile_sight, open: high, points: [[50, 5.2], [100, 4.2], [150, 3.5], [200, 3.0], [250, 2.8], [350, 2.3], [400, 2.0], [500, 1.8], [600, 1.6], [700, 1.2], [800, 1.0]]}
    - {when: *undivided, by: profile_sight_m, zone: profile_sight, open: high, points: [[50, 11.0], [100, 7.0], [150, 5.0], [200, 3.5], [250, 2.9], [350, 2.4], [400, 2.2], [500, 1.7], [600, 1.5], [700, 1.3], [800, 1.0]]}
  K10:
    - {when: {bridge_full_width: [true]}, by: bridge_margin_m, zone: bridge, steps: [[">=0", 1.0]]}
    - {when: *two, by: bridge_margin_m, zone: bridge, open: high, points: [[-1, 2.35], [0, 1.8], [1, 1.35], [2, 1.2]]}
    - {when: *three, by: bridge_margin_m, zone: bridge, open: high, points: [[-1, 2.3], [0, 2.2], [1, 1.36], [2, 1.2]]}
    - {when: *undivided, by: bridge_margin_m, zone: bridge, open: high, points: [[-1, 4.1], [0, 2.3], [1, 1.56], [2, 1.15]]}
    - {when: *divided, by: bridge_margin_m, zone: bridge, open: high, points: [[-1, 6.7], [0, 3.5], [1, 2.3], [2, 1.2]]}
  K11:
    - {when: *narrow, by: curvature, points: [[0, 2.3], [50, 1.5], [100, 1.0], [200, 1.15], [400, 1.9], [600, 3.6], [1000, 1.4], [1500, 0.9], [2000, 0.75]]}
    - {when: *undivided, by: curvature, points: [[0, 1.7], [50, 1.4], [100, 1.15], [200, 1.0], [400, 2.7], [600, 2.9], [1000, 2.3], [1500, 2.2]]}
    - {when: *divided, by: curvature, points: [[0, 2.2], [50, 1.8], [100, 1.4], [200, 1.0], [400, 2.0], [600, 5.8], [1000, 5.0]]}
  K12:  # table 2 gives an interchange no zone
    - {when: {layout: [two_lane, three_lane], junction: [interchange]}, by: junction, codes: {interchange: 0.7}}
    - {when: {layout: [undivided], junction: [interchange]}, by: junction, codes: {interchange: 0.5}}
    - {when: {layout: [divided], junction: [interchange]}, by: junction, codes: {interchange: 0.35}}
    - {when: &narrow_junction {layout: [two_lane, three_lane], at_junction: [true]}, by: junction_kind, zone: junction, codes: {signals: 0.85, standard: 1.0, substandard: 1.3}}
    - {when: &undivided_junction {layout: [undivided], at_junction: [true]}, by: junction_kind, zone: junction, codes: {signals: 0.64, standard: 1.0, substandard: 1.5}}
    - {when: &divided_junction {layout: [divided], at_junction: [true]}, by: junction_kind, zone: junction, codes: {signals: 0.7, standard: 1.0, substandard: 1.4}}
  K13:  # a bound belongs to the lower band, and the end bands serve beyond the row
    - {when: *narrow_junction, by: aadt, zone: junction, steps: [["<1600", 1.0], ["<=3500", 1.6], ["<=5000", 2.5], ["<=7000", 3.7], ["<=10000", 4.5], [">10000", 8.0]]}
    - {when: *undivided_junction, by: aadt, zone: junction, steps: [["<=3500", 1.8], ["<=5000", 2.25], ["<=7000", 2.8], ["<=10000", 3.4], ["<=20000", 5.1], ["<=30000", 7.0], [">30000", 8.8]]}
    - {when: *divided_junction, by: aadt, zone: junction, steps: [["<=3500", 1.4], ["<=5000", 1.9], ["<=7000", 2.5], ["<=10000", 2.8], ["<=20000", 3.8], ["<=30000", 5.0], [">30000", 6.0]]}
  K14:
    - {when: *narrow, by: junctions_per_km, steps: [["<=2", 1.0], ["<=5", 1.1], ["<=8", 1.25], [">8", 1.7]]}
    - {when: *undivided, by: junctions_per_km, steps: [["<=2", 1.0], ["<=5", 1.2], ["<=8", 1.6], [">8", 2.1]]}
    - {when: *divided, by: junctions_per_km, steps: [["<=2", 1.0], ["<=5", 1.6], ["<=8", 2.8], [">8", 3.3]]}
  K15:
    - {when: *narrow, by: building_distance_m, zone: settlement, steps: [["<10", 2.2], ["<=30", 1.7], ["<=50", 1.5], [">50", 1.0]]}
    - {when: *undivided, by: building_distance_m, zone: settlement, steps: [["<10", 3.3], ["<=30", 2.6], ["<=50", 1.8], [">50", 1.0]]}
    - {when: *divided, by: building_distance_m, zone: settlement, steps: [["<10", 1.7], ["<=30", 1.4], ["<=50", 1.2], [">50", 1.0]]}
  K16:
    - {when: {layout: [two_lane, three_lane], settlement: [true]}, by: footway_sides, zone: settlement, codes: {none: 2.2, one: 1.2, both: 1.0, with_footbridges: 1.0}}
    - {when: {layout: [undivided], settlement: [true]}, by: footway_sides, zone: settlement, codes: {none: 4.2, one: 2.2, both: 1.4, with_footbridges: 1.0}}
    - {when: {layout: [divided], settlement: [true]}, by: footway_sides, zone: settlement, codes: {none: 1.9, one: 1.6, both: 1.3, with_footbridges: 1.0}}
  K17:
    - {when: *narrow, by: settlement_km, zone: settlement, open: high, steps: [["<0.5", 3.3]], points: [[0.5, 2.5], [1, 2.5], [2, 1.45], [3, 1.35], [4, 1.2], [5, 1.1], [6, 1.0]]}
    - {when: *undivided, by: settlement_km, zone: settlement, open: high, steps: [["<0.5", 5.5]], points: [[0.5, 4.2], [1, 4.2], [2, 3.5], [3, 2.0], [4, 1.6], [5, 1.3], [6, 1.0]]}
    - {when: *divided, by: settlement_km, zone: settlement, open: high, steps: [["<0.5", 2.8]], points: [[0.5, 2.2], [1, 2.2], [2, 1.25], [3, 1.2], [4, 1.1], [5, 1.05], [6, 1.0]]}
  K18:
    - {when: *narrow, by: friction, open: high, points: [[0.2, 5.0], [0.3, 3.1], [0.4, 2.3], [0.5, 1.75], [0.6, 1.4], [0.7, 1.0]]}
    - {when: *undivided, by: friction, open: high, points: [[0.2, 6.0], [0.3, 3.25], [0.4, 2.3], [0.5, 1.75], [0.6, 1.4], [0.7, 1.0]]}
    - {when: *divided, by: friction, open: high, points: [[0.2, 6.2], [0.3, 3.5], [0.4, 2.6], [0.5, 2.0], [0.6, 1.3], [0.7, 1.0]]}
  K19:
    - {when: *narrow, by: iri, steps: [["<2", 0.85]], points: [[2, 1.0], [3, 1.1], [4, 1.15], [5, 1.2], [6, 1.2], [7, 1.15], [8, 1.1], [9, 1.05], [10, 0.85], [11, 0.65], [12, 0.3]]}
    - {when: *undivided, by: iri, steps: [["<2", 0.65]], points: [[2, 1.0], [3, 1.3], [4, 1.5], [5, 1.65], [6, 1.6], [7, 1.55], [8, 1.3], [9, 1.05], [10, 0.65]]}
    - {when: *divided, by: iri, steps: [["<2", 0.6]], points: [[2, 1.0], [3, 1.35], [4, 1.55], [5, 1.65], [6, 1.6], [7, 1.4], [8, 1.1], [9, 0.75]]}
  K20:  # a barrier counts only where it is known to be sound
    - {when: {layout: [two_lane], barrier: [present]}, by: drop_distance_m, open: high, points: [[0.5, 2.2], [1.0, 2.0], [1.5, 1.85], [2.0, 1.75], [3.0, 1.4], [5.0, 1.0]]}
    - {when: *two, by: drop_distance_m, open: high, points: [[0.5, 4.3], [1.0, 3.7], [1.5, 3.2], [2.0, 2.75], [3.0, 2.0], [5.0, 1.0]]}
