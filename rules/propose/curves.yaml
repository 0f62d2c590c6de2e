# Measures on curves (table 6.1, 1.1).
format_version: 1
rules:
  - id: curve.realign
    source: {document: mr-2000, clause: "table 6.1, row 1.1.1"}
    when:
      deficiency: curve_radius_below_norm
    propose: realign_curve
    because:
      en: A radius of {norm_radius_m} m removes the cause itself.
      ru: Увеличение радиуса до {norm_radius_m} м устраняет саму причину.
    examples:
      - {given: {category: II, curve_radius_m: 207}, fires: true}
      - {given: {category: II, curve_radius_m: 900}, fires: false}

  - id: curve.superelevate
    source: {document: mr-2000, clause: "table 6.1, row 1.1.2"}
    when:
      deficiency: superelevation_lacking
    propose: superelevate
    because:
      en: Superelevation of {norm_superelevation_permille}‰ holds vehicles on the curve.
      ru: Вираж с уклоном {norm_superelevation_permille}‰ удерживает автомобиль на кривой.
    examples:
      - {given: {category: II, curve_radius_m: 207, superelevation_permille: 0}, fires: true}
      - {given: {category: II, curve_radius_m: 207, superelevation_permille: 60}, fires: false}

  - id: curve.widen
    source: {document: mr-2000, clause: "table 6.1, row 1.3.1.1"}
    judgement: true
    when:
      deficiency: widening_lacking
    unless:
      deficiency: superelevation_lacking  # row 1.1.2 builds the superelevation together with the widening
    propose: widen
    because:
      en: A wider carriageway keeps long vehicles within their lane on the curve.
      ru: Уширение позволяет длинным автомобилям пройти кривую в пределах своей полосы.
    examples:
      - {given: {curve_widening: missing}, fires: true}
      - {given: {curve_widening: missing, category: II, curve_radius_m: 207, superelevation_permille: 0}, fires: false}

  - id: curve.clear-sight
    source: {document: mr-2000, clause: "table 6.1, row 1.1.3"}
    when:
      at_curve: true
      deficiency: [sight_below_norm, oncoming_sight_below_norm, sight_drops]
    propose: clear_curve_sight
    because:
      en: Clearing the inside of the curve restores sight.
      ru: Расчистка внутренней стороны кривой восстанавливает видимость.
    examples:
      - {given: {category: II, curve_radius_m: 207, sight_m: 120}, fires: true}
      - {given: {category: II, curve: false, sight_m: 120}, fires: false}

  - id: curve.island
    source: {document: mr-2000, clause: "table 6.1, row 1.1.4"}
    judgement: true
    when:
      deficiency: curve_radius_below_norm
      road_type: two_lane
      any:
        - {oncoming_pattern: true}
        - {collision_pattern: true}
    propose: curve_island
    because:
      en: An island keeps opposing vehicles apart on a sharp curve where they collide.
      ru: Островок разделяет встречные потоки на крутой кривой, где они сталкиваются.
    examples:
      - {given: {category: II, curve_radius_m: 207, oncoming_pattern: true}, fires: true}
      - {given: {category: II, curve_radius_m: 207}, fires: false}

  - id: curve.barrier
    source: {document: mr-2000, clause: "table 6.1, row 1.1.5"}
    when:
      at_curve: true
      deficiency: [barrier_missing, off_road_repeat]
    unless:
      barrier: [present, damaged, not_needed]
    propose: curve_barrier
    because:
      en: A barrier holds vehicles that leave the curve.
      ru: Ограждение удерживает автомобили, сходящие с кривой.
    examples:
      - {given: {category: II, curve_radius_m: 207, barrier: missing}, fires: true}
      - {given: {category: II, curve_radius_m: 207, off_road_pattern: true, barrier: present}, fires: false}

  - id: curve.delineators
    source: {document: mr-2000, clause: "table 6.1, row 1.1.6"}
    when:
      at_curve: true
      deficiency: delineators_missing
    propose:
      curve_delineators.two_lanes: {lanes: {at_most: 2}}
      curve_delineators.multilane: {lanes: {above: 2}}
    because:
      en: Delineators show the line of the curve.
      ru: Направляющие устройства показывают очертание кривой.
    examples:
      - {given: {category: II, curve_radius_m: 207, delineators: missing, lanes: 2}, fires: curve_delineators.two_lanes}
      - {given: {category: II, curve_radius_m: 207, delineators: missing, lanes: 4}, fires: curve_delineators.multilane}

  - id: curve.signs-missing
    source: {document: mr-2000, clause: "table 6.1, row 1.1.7"}
    when:
      at_curve: true
      deficiency: signs_missing
    propose:
      curve_signs.two_lanes: {lanes: {at_most: 2}}
      curve_signs.multilane: {lanes: {above: 2}}
    because:
      en: The curve lacks the signs that warn of it.
      ru: Перед кривой нет предупреждающих знаков.
    examples:
      - {given: {category: II, curve_radius_m: 207, warning_signs: missing, lanes: 2}, fires: curve_signs.two_lanes}
      - {given: {category: II, curve_radius_m: 207, warning_signs: missing, lanes: 4}, fires: curve_signs.multilane}

  - id: curve.signs-warranted
    source: {document: gai-1976, clause: "4.2.1"}
    when:
      at_curve: true
      deficiency: [curve_radius_below_norm, curve_unexpected]
    unless:
      warning_signs: {known: true}
    propose:
      curve_signs.two_lanes: {lanes: {at_most: 2}}
      curve_signs.multilane: {lanes: {above: 2}}
    basis: suspected
    because:
      en: A sharp curve needs warning signs, and the survey lists none.
      ru: Перед крутой кривой нужны предупреждающие знаки, а в данных обследования их нет.
    examples:
      - {given: {category: II, curve_radius_m: 207, lanes: 2}, fires: curve_signs.two_lanes}
      - {given: {category: II, curve_radius_m: 207, lanes: 2, warning_signs: present}, fires: false}

  - id: curve.signs-and-delineators
    source: {document: mr-2000, clause: "table 6.1, row 1.1.8"}
    when:
      at_curve: true
      deficiency: delineators_missing
      warning_signs: missing
    propose: curve_signs_and_delineators
    because:
      en: The curve has neither warning signs nor delineators.
      ru: На кривой нет ни предупреждающих знаков, ни направляющих устройств.
    examples:
      - {given: {category: II, curve_radius_m: 207, delineators: missing, warning_signs: missing}, fires: true}

  - id: curve.marking
    source: {document: mr-2000, clause: "table 6.1, row 1.1.9"}
    when:
      at_curve: true
      any:
        - {deficiency: marking_poor}
        - {centre_line: missing, edge_lines: missing}
    propose: curve_marking_and_signs
    because:
      en: Fresh lines keep drivers in their lane on the curve.
      ru: Новая разметка удерживает водителей в своей полосе на кривой.
    examples:
      - {given: {category: II, curve_radius_m: 207, marking_wear_pct: 60}, fires: true}
      - {given: {category: II, curve_radius_m: 207, marking_wear_pct: 20}, fires: false}

  - id: curve.warn-of-speed-drop
    source: {document: mr-2000, clause: "table 6.1, row 1.1.7"}
    judgement: true
    when:
      deficiency: speed_drop
      at_curve: true
    unless:
      warning_signs: present
    propose:
      curve_signs.two_lanes: {lanes: {at_most: 2}}
      curve_signs.multilane: {lanes: {above: 2}}
    because:
      en: Signs let drivers slow down before the curve.
      ru: Знаки позволяют снизить скорость до въезда на кривую.
    examples:
      - {given: {safety_coefficient: 0.5, lanes: 2, curve_radius_m: 150}, fires: true}
      - {given: {safety_coefficient: 0.5, lanes: 2, curve_radius_m: 150, warning_signs: present}, fires: false}
