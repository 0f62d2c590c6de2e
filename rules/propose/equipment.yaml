# Signs, marking, barriers, lighting and the roadside (table 6.1, 1.7 and 1.10.6).
format_version: 1
rules:
  - id: signs.install
    source: {document: mr-2000, clause: "table 6.1, row 1.7.1.1"}
    when:
      deficiency: signs_missing
    unless:
      street: true
    propose: warning_signs
    because:
      en: Signs are missing. A police card does not say which, so warning signs are assumed.
      ru: Не хватает знаков. Карточка ДТП не уточняет каких, поэтому приняты предупреждающие.
    examples:
      - {given: {recorded_signs_missing: 1}, fires: true}

  - id: signs.warn-of-hazard
    source: {document: mr-2000, clause: "table 6.1, row 1.7.1.1"}
    judgement: true
    when:
      deficiency: [grade_above_norm, carriageway_narrows, bridge_narrows, animal_hits_repeat]
    unless:
      warning_signs: {known: true}
    propose: warning_signs
    basis: suspected
    because:
      en: A steep grade, a narrowing or animals call for a warning, and the survey lists none.
      ru: О крутом уклоне, сужении или животных нужно предупреждать, а в данных обследования знаков нет.
    examples:
      - {given: {animal_pattern: true}, fires: true}
      - {given: {animal_pattern: true, warning_signs: present}, fires: false}

  - id: signs.panel
    source: {document: mr-2000, clause: "table 6.1, row 1.7.1.6"}
    judgement: true
    when:
      crashes: {at_least: 3}
      any:
        - {official: true}
        - {danger: very_dangerous}
    unless:
      danger_panel: true
      trend: regressing
    propose: danger_panel
    basis: suspected
    because:
      en: A panel warns of a place with {crashes} crashes. It removes no cause.
      ru: Панно предупреждает о месте, где произошло {crashes} ДТП. Причину оно не устраняет.
    examples:
      - {given: {crashes: 3, official: true}, fires: true}
      - {given: {crashes: 3, official: false, danger: low}, fires: false}
      - {given: {crashes: 3, official: true, danger_panel: true}, fires: false}

  - id: marking.centre
    source: {document: mr-2000, clause: "table 6.1, row 1.7.2.1"}
    when:
      deficiency: centre_line_missing
    propose: centre_line
    because:
      en: A centre line parts opposing streams.
      ru: Осевая линия разделяет встречные потоки.
    examples:
      - {given: {centre_line: missing}, fires: true}

  - id: marking.edges
    source: {document: mr-2000, clause: "table 6.1, row 1.7.2.2"}
    when:
      deficiency: edge_lines_missing
    propose: edge_lines
    because:
      en: Edge lines show where the carriageway ends.
      ru: Краевые линии показывают границу проезжей части.
    examples:
      - {given: {edge_lines: missing}, fires: true}

  - id: marking.both
    source: {document: mr-2000, clause: "table 6.1, row 1.7.2.3"}
    when:
      any:
        - {deficiency: marking_poor}
        - {deficiency: centre_line_missing, edge_lines: missing}
    propose: centre_and_edge_lines
    because:
      en: Fresh lines show drivers their lane.
      ru: Новая разметка показывает водителям их полосу.
    examples:
      - {given: {recorded_marking: 1}, fires: true}
      - {given: {centre_line: missing, edge_lines: missing}, fires: true}
      - {given: {marking_wear_pct: 30}, fires: false}

  - id: marking.with-signs
    source: {document: mr-2000, clause: "table 6.1, row 1.7.3"}
    when:
      deficiency: signs_missing
      any:
        - {deficiency: marking_poor}
        - {deficiency: centre_line_missing}
    propose: signs_and_marking
    because:
      en: Both signs and marking are lacking.
      ru: Не хватает и знаков, и разметки.
    examples:
      - {given: {recorded_marking: 1, recorded_signs_missing: 1}, fires: true}
      - {given: {recorded_marking: 1}, fires: false}

  - id: barrier.install
    source: {document: mr-2000, clause: "table 6.1, row 1.7.4.1; table 4.1"}
    when:
      deficiency: [barrier_missing, off_road_repeat]
    unless:
      barrier: [present, damaged, not_needed]
    propose: barrier
    because:
      en: A barrier holds vehicles that leave the road.
      ru: Ограждение удерживает съезжающие автомобили.
    examples:
      - {given: {recorded_barrier_missing: 1}, fires: true}
      - {given: {off_road_pattern: true, barrier: not_needed}, fires: false}

  - id: roadside.masts
    source: {document: mr-2000, clause: "table 6.1, rows 1.7.4.2, 1.10.6.5"}
    when:
      deficiency: roadside_obstacles
      roadside_obstacles: masts
    propose:
      pole_barrier: {}
      remove_masts: {}
    because:
      en: Masts by the carriageway must be guarded or moved.
      ru: Опоры у проезжей части нужно оградить или перенести.
    examples:
      - {given: {roadside_obstacles: masts}, fires: pole_barrier}
      - {given: {roadside_obstacles: masts}, fires: remove_masts}

  - id: roadside.clear
    source: {document: mr-2000, clause: "table 6.1, row 1.10.6.6; table 4.1"}
    when:
      deficiency: [roadside_obstacles, obstacle_hits_repeat]
    unless:
      roadside_obstacles: [none, masts]
      barrier: present
      at_bridge: true
    assumes:
      attribute: roadside_obstacles
      text: {en: trees stand by the carriageway, ru: у проезжей части растут деревья}
    propose: remove_trees
    because:
      en: A clear roadside forgives a mistake.
      ru: Свободная придорожная полоса прощает ошибку.
    examples:
      - {given: {roadside_obstacles: trees}, fires: true}
      - {given: {obstacle_pattern: true, roadside_obstacles: none}, fires: false}

  - id: delineators.install
    source: {document: mr-2000, clause: "table 6.1, row 1.7.4.3"}
    judgement: true
    when:
      deficiency: [delineators_missing, off_road_repeat]
    unless:
      delineators: [present, not_needed]
      barrier: present
    propose: delineators
    because:
      en: Delineators show the road's line by night and in snow.
      ru: Направляющие устройства показывают направление дороги ночью и в снегопад.
    examples:
      - {given: {delineators: missing}, fires: true}
      - {given: {off_road_pattern: true, delineators: present}, fires: false}

  - id: lighting.install
    source: {document: mr-2000, clause: "table 6.1, rows 1.7.5.1, 1.7.5.2, 1.8.1"}
    when:
      deficiency: lighting_missing
    propose:
      lighting: {}
      motorway_lighting: {road_type: motorway, settlement: false}
      settlement_lighting: {settlement: true}
    because:
      en: Lighting shows drivers what their headlamps do not.
      ru: Освещение показывает водителю то, чего не видно в свете фар.
    examples:
      - {given: {lighting: missing}, fires: lighting}
      - {given: {lighting: missing, category: Ia, settlement: false}, fires: motorway_lighting}
      - {given: {lighting: missing, settlement: true}, fires: settlement_lighting}
