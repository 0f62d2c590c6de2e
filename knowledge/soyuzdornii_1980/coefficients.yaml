# Partial coefficients of relative safety, in the form that gai_1976/crash_coefficients.yaml explains. Here less is worse.
# The scan's K4 for traffic is K1, and its K40 to K43 are K10 to K13.
source: {document: soyuzdornii-1980, clause: "3.2 to 5.2", status: printed}
reading:
  document: soyuzdornii-1980
  clause: 3.2, 3.9, 3.11
  status: estimate
  reason:
    en: K10 to K14 are interpolated like those that 3.11 names. Sight is taken as limited on a curve where it is below the norm. Traffic counts as cars unless its equivalent is given.
    ru: K10–K14 интерполированы так же, как названные в п. 3.11. Видимость на кривой считается ограниченной, если она ниже нормы. Если коэффициент приведения не задан, весь поток считается легковым.
lower_is_worse: true
zones:
  grade: [{m: 150}]
  curve:
    - {when: {sight_limited: [true]}, m: 100}
    - {by: curve_radius_m, steps: [["<400", 50]]}
about:
  K1: {name: {en: Traffic, ru: Интенсивность}, skip: &three {layout: [three_lane]}}
  K2: {name: {en: Number of lanes, ru: Число полос}}
  K3: {name: {en: Carriageway width, ru: Ширина проезжей части}}
  K4: {name: {en: Shoulder width, ru: Ширина обочины}}
  K5: {name: {en: Reinforced strip, ru: Укреплённая полоса}}
  K6: {name: {en: Grade, ru: Продольный уклон}}
  K7: {name: {en: Sight, ru: Видимость}}
  K8: {name: {en: Curve radius, ru: Радиус кривой}, absent: {at_curve: [false]}}
  K9: {name: {en: Length of the straight, ru: Длина прямой}, absent: {at_curve: [true]}}
  K10: {name: {en: Safety strip on a bridge, ru: Полоса безопасности моста}, absent: {at_bridge: [false]}}
  K11: {name: {en: Traffic at a junction, ru: Движение на пересечении}, absent: &no_junction {at_junction: [false]}}
  K12: {name: {en: Sight at a junction, ru: Видимость пересечения}, absent: *no_junction}
  K13: {name: {en: Buildings or trees, ru: Застройка и насаждения}}
  # Section 5 is for existing roads (1.4).
  K14: {in_use: true, name: {en: Friction, ru: Сцепление}}
  K15: {in_use: true, name: {en: Evenness, ru: Ровность}, worst: true}
coefficients:
  K1:
    - {when: &two {layout: [two_lane]}, by: reduced_aadt, points: [[200, 0.85], [1000, 0.9], [3000, 0.9], [5000, 1.0], [6000, 0.95], [8000, 0.8]]}
    - {when: {lanes: [4, 5]}, by: reduced_aadt, points: [[4000, 0.9], [8000, 1.0], [16000, 0.9], [21000, 0.8], [25000, 0.7], [30000, 0.6]]}
    - {when: {lanes: [6, 7]}, by: reduced_aadt, points: [[7000, 0.9], [13500, 1.0], [27000, 0.9], [35000, 0.8], [42000, 0.7], [50000, 0.6]]}
    - {when: {lanes: [8]}, by: reduced_aadt, points: [[10000, 0.9], [20000, 1.0], [40000, 0.9], [52000, 0.8], [62000, 0.7], [75000, 0.6]]}
  K2:
    - {when: {layout: [two_lane, three_lane, undivided]}, by: layout, codes: {two_lane: 1.0, three_lane: 0.8, undivided: 0.8}}
    - {when: {layout: [divided]}, by: median_m, steps: [[">=5", 1.0], [">=2", 0.9], ["<2", 0.8]]}
  K3:
    - {when: *two, by: carriageway_m, open: high, points: [[4.5, 0.6], [6.0, 0.8], [7.0, 0.95], [7.5, 1.0]]}
    - {when: &wide {layout: [three_lane, undivided, divided]}, by: lane_m, open: high, points: [[3.5, 0.9], [3.75, 1.0]]}
  K4:
    - {by: shoulder_m, open: high, points: [[1.75, 0.8], [2.0, 0.85], [2.5, 0.9], [3.75, 1.0]]}
  K5:
    - {by: paved_shoulder_m, open: high, points: [[0.5, 0.75], [0.75, 0.85], [1.0, 0.9], [1.5, 0.95], [2.0, 1.0]]}
  K6:
    - {by: steepness_permille, zone: grade, open: low, points: [[30, 1.0], [40, 0.9], [50, 0.75], [60, 0.65], [70, 0.6], [100, 0.55]]}
  K7:
    - {when: *two, by: oncoming_sight_m, open: high, points: [[80, 0.35], [100, 0.4], [200, 0.6], [300, 0.75], [500, 0.85], [700, 0.95], [900, 1.0]]}
    - {when: *wide, by: sight_m, open: high, points: [[100, 0.6], [150, 0.75], [250, 0.85], [450, 1.0]]}
  K8:
    - {by: curve_radius_m, zone: curve, open: high, points: [[30, 0.15], [60, 0.2], [100, 0.25], [125, 0.3], [250, 0.5], [400, 0.6], [600, 0.7], [1000, 0.8], [3000, 1.0]]}
  K9:
    - {by: straight_km, open: both, points: [[3, 1.0], [5, 0.95], [10, 0.9], [15, 0.85], [20, 0.75], [25, 0.65]]}
  K10:
    - {by: bridge_strip_m, open: both, points: [[0, 0.35], [0.5, 0.6], [1.0, 0.75], [1.5, 0.9], [2.0, 1.0]]}
  K11:  # printed for a side road with under 10% of the traffic; a busier one is no safer
    - {when: &junction {at_junction: [true]}, by: aadt, open: both, points: [[1500, 0.9], [3000, 0.65], [4000, 0.45], [5000, 0.35]]}
  K12:
    - {when: *junction, by: junction_sight_m, open: both, points: [[20, 0.15], [25, 0.55], [35, 0.8], [50, 0.95], [60, 1.0]]}
  K13:
    - {by: building_distance_m, open: both, points: [[5, 0.15], [10, 0.55], [15, 0.85], [20, 0.95], [25, 1.0]]}
  K14:
    - {by: friction, open: high, points: [[0.2, 0.5], [0.3, 0.6], [0.4, 0.7], [0.5, 0.8], [0.6, 0.9], [0.7, 1.0]]}
  K15:  # the worst of the three measures; the last column serves beyond the table
    - {by: largest_gap_mm, steps: [["<=7", 1.0], ["<=8", 0.8], [">8", 0.6]]}
    - {by: gaps_under_3mm_pct, steps: [[">=95", 1.0], [">=90", 0.8], ["<90", 0.6]]}
    - {by: gaps_over_5mm_pct, steps: [["<=1", 1.0], ["<=2", 0.8], [">2", 0.6]]}
