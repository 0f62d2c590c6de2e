# Unfavourable combinations of adjacent stretches (table 4.5), met in either direction of travel.
format_version: 1
rules:
  - id: adjacent.carriageway
    source: {document: mr-2000, clause: "table 4.5, row 1"}
    when:
      carriageway_drop_m_level: [limit, critical]
    find: carriageway_narrows
    level: carriageway_drop_m_level
    because:
      en: "The carriageway narrows by {carriageway_drop_m} m; level of safety: {carriageway_drop_m_level}."
      ru: Проезжая часть сужается на {carriageway_drop_m} м; уровень {carriageway_drop_m_level}.
    examples:
      - {given: {lanes: 2, carriageway_drop_m: 1}, fires: true}
      - {given: {lanes: 4, carriageway_drop_m: 1}, fires: false}

  - id: adjacent.shoulder
    source: {document: mr-2000, clause: "table 4.5, row 2"}
    when:
      shoulder_drop_m_level: [limit, critical]
    find: shoulder_narrows
    level: shoulder_drop_m_level
    because:
      en: "The shoulder narrows by {shoulder_drop_m} m; level of safety: {shoulder_drop_m_level}."
      ru: Обочина сужается на {shoulder_drop_m} м; уровень {shoulder_drop_m_level}.
    examples:
      - {given: {shoulder_drop_m: 1}, fires: true}
      - {given: {shoulder_drop_m: 0.9}, fires: false}

  - id: adjacent.median
    source: {document: mr-2000, clause: "table 4.5, row 2"}
    when:
      median_drop_m_level: [limit, critical]
    find: median_narrows
    level: median_drop_m_level
    because:
      en: "The median narrows by {median_drop_m} m; level of safety: {median_drop_m_level}."
      ru: Разделительная полоса сужается на {median_drop_m} м; уровень {median_drop_m_level}.
    examples:
      - {given: {median_drop_m: 1}, fires: true}
      - {given: {median_drop_m: 0.9}, fires: false}

  - id: adjacent.curve-after-straight
    source: {document: mr-2000, clause: "table 4.5, row 3"}
    when:
      radius_after_straight_m_level: [limit, critical]
    find: curve_unexpected
    level: radius_after_straight_m_level
    because:
      en: "A radius of {radius_after_straight_m} m follows a long straight; level of safety: {radius_after_straight_m_level}."
      ru: Кривая радиусом {radius_after_straight_m} м следует за длинной прямой; уровень {radius_after_straight_m_level}.
    examples:
      - {given: {radius_after_straight_m: 600}, fires: true}
      - {given: {radius_after_straight_m: 601}, fires: false}

  - id: adjacent.curve-after-descent
    source: {document: mr-2000, clause: "table 4.5, row 3"}
    when:
      radius_after_descent_m_level: [limit, critical]
    find: curve_unexpected
    level: radius_after_descent_m_level
    because:
      en: "A radius of {radius_after_descent_m} m lies at the foot of a descent; level of safety: {radius_after_descent_m_level}."
      ru: Кривая радиусом {radius_after_descent_m} м расположена в конце спуска; уровень {radius_after_descent_m_level}.
    examples:
      - {given: {radius_after_descent_m: 800}, fires: true}
      - {given: {radius_after_descent_m: 801}, fires: false}

  - id: adjacent.sight
    source: {document: mr-2000, clause: "table 4.5, row 4"}
    when:
      sight_after_straight_m_level: [limit, critical]
    find: sight_drops
    level: sight_after_straight_m_level
    because:
      en: "Sight falls to {sight_after_straight_m} m after a long straight; level of safety: {sight_after_straight_m_level}."
      ru: После длинной прямой видимость падает до {sight_after_straight_m} м; уровень {sight_after_straight_m_level}.
    examples:
      - {given: {sight_after_straight_m: 250}, fires: true}
      - {given: {sight_after_straight_m: 251}, fires: false}

  - id: adjacent.bridge
    source: {document: mr-2000, clause: "table 4.5, row 5"}
    when:
      bridge_step_m_level: [limit, critical]
    find: bridge_narrows
    level: bridge_step_m_level
    because:
      en: "The bridge's width differs from its approach by {bridge_step_m} m; level of safety: {bridge_step_m_level}."
      ru: Ширина моста отличается от подхода на {bridge_step_m} м; уровень {bridge_step_m_level}.
    examples:
      - {given: {bridge_step_m: 0}, fires: true}
      - {given: {bridge_step_m: 1}, fires: false}

  - id: adjacent.roughness
    source: {document: mr-2000, clause: "table 4.5, row 6"}
    when:
      roughness_rise_thk_level: [limit, critical]
    find: roughness_jumps
    level: roughness_rise_thk_level
    because:
      en: "Roughness worsens by {roughness_rise_thk} cm/km; level of safety: {roughness_rise_thk_level}."
      ru: Ровность ухудшается на {roughness_rise_thk} см/км; уровень {roughness_rise_thk_level}.
    examples:
      - {given: {roughness_rise_thk: 251}, fires: true}
      - {given: {roughness_rise_thk: 250}, fires: false}

  - id: adjacent.friction
    source: {document: mr-2000, clause: "table 4.5, row 7"}
    when:
      friction_drop_level: [limit, critical]
    find: friction_drops
    level: friction_drop_level
    because:
      en: "Friction drops by {friction_drop}; level of safety: {friction_drop_level}."
      ru: Коэффициент сцепления снижается на {friction_drop}; уровень {friction_drop_level}.
    examples:
      - {given: {friction_drop: 0.1}, fires: true}
      - {given: {friction_drop: 0.09}, fires: false}

  - id: adjacent.lane-ends
    source: {document: mr-2000, clause: "table 4.5, row 1"}
    when:
      lane_lost: true
    find: carriageway_narrows
    level: critical
    because:
      en: A lane of a multilane road ends.
      ru: На многополосной дороге уменьшается число полос.
    examples:
      - {given: {lane_lost: true}, fires: true}

  - id: adjacent.median-ends
    source: {document: mr-2000, clause: "table 4.5, row 2"}
    when:
      median_lost: true
    find: median_narrows
    level: critical
    because:
      en: The road passes to a stretch with no median.
      ru: Дорога переходит на участок без разделительной полосы.
    examples:
      - {given: {median_lost: true}, fires: true}

  - id: adjacent.mismatch
    source: {document: mr-2000, clause: "5.4.3, table 4.5"}
    when:
      adjacent: true
      mismatch_level: [limit, critical]
    find: adjacent_mismatch
    level: mismatch_level
    because:
      en: "This stretch and the site differ by more than table 4.5 allows; level of safety: {mismatch_level}."
      ru: Смежный участок отличается от участка концентрации сильнее, чем допускает табл. 4.5; уровень {mismatch_level}.
    examples:
      - {given: {adjacent: true, mismatch_level: limit}, fires: true}
      - {given: {adjacent: true, mismatch_level: medium}, fires: false}
