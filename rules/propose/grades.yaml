# Measures on grades and crests, and rebuilding (table 6.1, 1.2 and 2.2).
format_version: 1
rules:
  - id: grade.climbing-lane
    source: {document: mr-2000, clause: "table 6.1, row 1.2.1"}
    when:
      at_grade: true
      deficiency: climbing_lane_missing
    propose: climbing_lane
    because:
      en: A lane for slow vehicles ends overtaking on the climb.
      ru: Полоса для тихоходных автомобилей исключает обгоны на подъёме.
    examples:
      - {given: {category: II, grade_permille: 70, climbing_lane: false}, fires: true}
      - {given: {category: II, grade_permille: 70}, fires: false}

  - id: crest.line
    source: {document: mr-2000, clause: "table 6.1, row 1.2.2"}
    when:
      crest: true
      deficiency: [centre_line_missing, marking_poor]
    unless:
      road_type: [motorway, divided]
    propose: crest_line
    because:
      en: A dividing line keeps drivers to their side over the crest.
      ru: Разделительная линия удерживает водителей на своей стороне на выпуклой кривой.
    examples:
      - {given: {crest: true, centre_line: missing}, fires: true}
      - {given: {crest: true, centre_line: present}, fires: false}

  - id: grade.barrier
    source: {document: mr-2000, clause: "table 6.1, row 1.2.3"}
    when:
      at_grade: true
      deficiency: barrier_missing
    propose: descent_barrier
    because:
      en: A barrier holds vehicles that run wide on the descent.
      ru: Ограждение удерживает автомобили, теряющие управление на спуске.
    examples:
      - {given: {category: II, grade_permille: 70, barrier: missing}, fires: true}

  - id: grade.barrier-on-steep
    source: {document: mr-2000, clause: "appendix 2, example 2"}
    when:
      at_grade: true
      deficiency: grade_above_norm
    unless:
      barrier: {known: true}
    propose: descent_barrier
    basis: suspected
    because:
      en: The descent is steeper than the norm, and the survey lists no barrier.
      ru: Спуск круче нормы, а в данных обследования ограждения нет.
    examples:
      - {given: {category: II, grade_permille: 70}, fires: true}
      - {given: {category: II, grade_permille: 70, barrier: present}, fires: false}

  - id: grade.ease
    source: {document: mr-2000, clause: "table 6.1, row 2.2.1"}
    when:
      at_grade: true
      deficiency: grade_above_norm
    propose: ease_grade
    because:
      en: Easing the grade to {norm_grade_permille}‰ removes the cause itself.
      ru: Смягчение уклона до {norm_grade_permille}‰ устраняет саму причину.
    examples:
      - {given: {category: II, grade_permille: 70}, fires: true}
      - {given: {category: II, grade_permille: 40}, fires: false}

  - id: geometry.rebuild
    source: {document: mr-2000, clause: "table 6.1, row 2.2.7"}
    judgement: true
    when:
      crash_coefficient_level: critical
      deficiency: [curve_radius_below_norm, grade_above_norm, sight_below_norm]
    propose:
      rebuild.two_lanes: {lanes: {at_most: 2}}
      rebuild.three_lanes: {lanes: 3}
      rebuild.four_lanes: {lanes: {at_least: 4}}
    because:
      en: The alignment breaks the norms and its final crash coefficient is critical.
      ru: Трасса не отвечает нормам, а итоговый коэффициент аварийности критический.
    examples:
      - {given: {category: II, curve_radius_m: 207, terrain: flat, median: false, crash_coefficient: 45, lanes: 2}, fires: rebuild.two_lanes}
      - {given: {category: II, curve_radius_m: 207, terrain: flat, median: false, crash_coefficient: 45, lanes: 3}, fires: rebuild.three_lanes}
      - {given: {category: II, curve_radius_m: 207, terrain: flat, median: false, crash_coefficient: 45, lanes: 4}, fires: rebuild.four_lanes}
      - {given: {category: II, curve_radius_m: 207, terrain: flat, lanes: 2, crash_coefficient: 10}, fires: false}
