# Curves, grades and sight against the design norms, and geometry as a whole.
format_version: 1
rules:
  - id: geometry.final-coefficient
    source: {document: mr-2000, clause: "table 4.3"}
    when:
      crash_coefficient_level: [limit, critical]
    find: final_coefficient_high
    level: crash_coefficient_level
    because:
      en: "The final crash coefficient is {crash_coefficient}; level of safety: {crash_coefficient_level}."
      ru: Итоговый коэффициент аварийности {crash_coefficient}; уровень {crash_coefficient_level}.
    examples:
      - {given: {lanes: 2, terrain: flat, crash_coefficient: 23}, fires: true}
      - {given: {lanes: 2, terrain: hilly, crash_coefficient: 23}, fires: false}

  - id: curve.radius
    source: {document: mr-2000, clause: "4.7.1, table 4.1"}
    when:
      curve_radius_m: {below: norm_radius_m}
    find: curve_radius_below_norm
    because:
      en: The radius of {curve_radius_m} m is below the {norm_radius_m} m that a design speed of {design_speed_kmh} km/h needs.
      ru: Радиус {curve_radius_m} м меньше нормы {norm_radius_m} м для расчётной скорости {design_speed_kmh} км/ч.
    examples:
      - {given: {category: II, curve_radius_m: 207}, fires: true}
      - {given: {category: II, curve_radius_m: 800}, fires: false}

  - id: curve.superelevation
    source: {document: mr-2000, clause: "table 4.4, row 3.1"}
    when:
      superelevation_deviation_pct_level: [limit, critical]
    find: superelevation_lacking
    level: superelevation_deviation_pct_level
    because:
      en: "Superelevation is {superelevation_permille}‰ against a norm of {norm_superelevation_permille}‰; level of safety: {superelevation_deviation_pct_level}."
      ru: Уклон виража {superelevation_permille}‰ при норме {norm_superelevation_permille}‰; уровень {superelevation_deviation_pct_level}.
    examples:
      - {given: {category: II, curve_radius_m: 207, superelevation_permille: 0}, fires: true}
      - {given: {category: II, curve_radius_m: 207, superelevation_permille: 55}, fires: false}

  - id: curve.widening
    source: {document: mr-2000, clause: "table 4.1, row 2"}
    when:
      curve_widening: missing
    find: widening_lacking
    because:
      en: The carriageway is not widened on the curve as the norms ask.
      ru: Проезжая часть на кривой не уширена так, как требуют нормы.
    examples:
      - {given: {curve_widening: missing}, fires: true}
      - {given: {curve_widening: not_needed}, fires: false}

  - id: sight.stopping
    source: {document: mr-2000, clause: "4.7.1, table 4.1"}
    when:
      sight_m: {below: norm_sight_m}
    find: sight_below_norm
    because:
      en: Sight of {sight_m} m is below the norm of {norm_sight_m} m.
      ru: Видимость {sight_m} м меньше нормы {norm_sight_m} м.
    examples:
      - {given: {category: II, sight_m: 120}, fires: true}
      - {given: {category: II, sight_m: 250}, fires: false}

  - id: sight.oncoming
    source: {document: mr-2000, clause: "1.4, 4.7.1"}
    when:
      oncoming_sight_m: {below: norm_oncoming_sight_m}
    unless:
      road_type: [motorway, divided]
    find: oncoming_sight_below_norm
    because:
      en: An oncoming vehicle is seen at {oncoming_sight_m} m against a norm of {norm_oncoming_sight_m} m.
      ru: Встречный автомобиль виден за {oncoming_sight_m} м при норме {norm_oncoming_sight_m} м.
    examples:
      - {given: {category: III, oncoming_sight_m: 300}, fires: true}
      - {given: {category: Ib, oncoming_sight_m: 300}, fires: false}

  - id: grade.steep
    source: {document: mr-2000, clause: "4.7.1"}
    when:
      steepness_permille: {above: norm_grade_permille}
    find: grade_above_norm
    because:
      en: The grade of {steepness_permille}‰ is above the norm of {norm_grade_permille}‰.
      ru: Уклон {steepness_permille}‰ больше нормы {norm_grade_permille}‰.
    examples:
      - {given: {category: II, grade_permille: -70}, fires: true}
      - {given: {category: II, grade_permille: 40}, fires: false}

  - id: grade.long-climb
    source: {document: gai-1976, clause: "4.2.4"}
    when:
      climbing_lane: false
      any:
        - {steepness_permille: {above: 30}, grade_length_m: {above: 1000}}
        - {steepness_permille: {above: 40}, grade_length_m: {at_least: 500}}
    find: climbing_lane_missing
    because:
      en: A climb of {steepness_permille}‰ that is {grade_length_m} m long needs a lane for slow vehicles.
      ru: На подъёме {steepness_permille}‰ длиной {grade_length_m} м нужна полоса для тихоходных автомобилей.
    examples:
      - {given: {climbing_lane: false, grade_permille: 35, grade_length_m: 1001}, fires: true}
      - {given: {climbing_lane: false, grade_permille: 45, grade_length_m: 500}, fires: true}
      - {given: {climbing_lane: false, grade_permille: 35, grade_length_m: 1000}, fires: false}

  - id: grade.steep-climb
    source: {document: mr-2000, clause: "appendix 2, example 2"}
    when:
      deficiency: grade_above_norm
      climbing_lane: false
    find: climbing_lane_missing
    because:
      en: The climb is steeper than the norm and has no lane for slow vehicles.
      ru: Подъём круче нормы и не имеет полосы для тихоходных автомобилей.
    examples:
      - {given: {category: II, grade_permille: 70, climbing_lane: false}, fires: true}
      - {given: {category: II, grade_permille: 70, climbing_lane: true}, fires: false}

  - id: alignment.speed-drop
    source: {document: textbook, clause: "5.2"}
    when:
      safety_coefficient: {below: 0.6}
    find: speed_drop
    because:
      en: Drivers must slow to {safety_coefficient} of the speed at which they come; below 0.6 that is dangerous.
      ru: Водителю приходится снижать скорость до {safety_coefficient} от скорости на подходе; менее 0,6 — опасно.
    examples:
      - {given: {safety_coefficient: 0.59}, fires: true}
      - {given: {safety_coefficient: 0.6}, fires: false}
