# What answers crashes in a town's streets. All of it is our judgement. The works that are for roads alone are
# listed in knowledge/streets.yaml, and no rule proposes those in a street.
format_version: 1
rules:
  - id: street.turn-phase
    source: {document: fhwa-hrt-18-044, clause: ""}
    judgement: true
    when:
      deficiency: angle_harm
      at_junction: true
      junction_control: signals
    unless:
      turn_phase: true
    propose: turn_phase
    because:
      en: Vehicles collide at an angle though there are signals, most often because a left turn must find a gap.
      ru: Боковые столкновения происходят при работающем светофоре; чаще всего потому, что налево поворачивают в разрывах встречного потока.
    examples:
      - {given: {deficiency: angle_harm, junction: cross, junction_control: signals}, fires: true}
      - {given: {deficiency: angle_harm, junction: cross, junction_control: signals, turn_phase: true}, fires: false}
      - {given: {deficiency: angle_harm, junction: cross, junction_control: priority}, fires: false}

  - id: street.pedestrian-phase
    source: {document: fhwa-hrt-18-044, clause: ""}
    judgement: true
    when:
      deficiency: pedestrian_harm
      at_junction: true
      junction_control: signals
      junction_pedestrians: {at_least: 2}
    unless:
      pedestrian_phase: true
    propose: pedestrian_phase
    because:
      en: "Pedestrians hit at this junction, which has signals: {junction_pedestrians}. With a head start, turning drivers see them."
      ru: "Наездов на пешеходов на этом регулируемом перекрёстке: {junction_pedestrians}. Вышедших раньше пешеходов поворачивающие водители замечают."
    examples:
      - {given: {deficiency: pedestrian_harm, junction: cross, junction_control: signals, junction_pedestrians: 2}, fires: true}
      - {given: {deficiency: pedestrian_harm, junction: cross, junction_control: signals, junction_pedestrians: 1}, fires: false}

  - id: street.signals
    source: {document: mr-2000, clause: "table 6.1, row 1.4.7"}
    judgement: true
    when:
      street: true
      deficiency: angle_harm
      angle_nearby: {at_least: 3}
    unless:
      junction_control: signals
      side_aadt: {below: 1500}
    propose:
      signals.cross: {junction: [at_grade, cross]}
      signals.t: {junction: t}
    because:
      en: "Angle collisions at this junction, which has no signals: {angle_nearby}. Signals part the two streams in time."
      ru: "Боковых столкновений на этом нерегулируемом перекрёстке: {angle_nearby}. Светофор разделяет потоки во времени."
    examples:
      - {given: {street: true, deficiency: angle_harm, angle_nearby: 3, junction: at_grade}, fires: signals.cross}
      - {given: {street: true, deficiency: angle_harm, angle_nearby: 3, junction: t}, fires: signals.t}
      - {given: {street: true, deficiency: angle_harm, angle_nearby: 3, junction: t, junction_control: signals}, fires: false}

  - id: street.fence
    source: {document: mr-2000, clause: "table 6.1, row 1.8.12"}
    judgement: true
    when:
      street: true
      any:
        - {deficiency: pedestrian_harm, crossing_nearby: true, off_crossing_pedestrians: {at_least: 2}}
        - {deficiency: pedestrian_fence_missing, off_crossing_pedestrians: {at_least: 1}}
        - {deficiency: pedestrian_fence_missing, pedestrian_fence: missing}
    unless:
      pedestrian_fence: [present, not_needed]
    propose: pedestrian_fence
    because:
      en: "A fence leads people to a crossing. It does nothing for those who are hit on one. Hit away from one here: {off_crossing_pedestrians}."
      ru: "Ограждение направляет людей к переходу, а тех, кого сбивают на самом переходе, не защищает. Наездов вне перехода здесь: {off_crossing_pedestrians}."
    examples:
      - {given: {street: true, deficiency: pedestrian_harm, crossing_nearby: true, off_crossing_pedestrians: 2}, fires: true}
      - {given: {street: true, deficiency: pedestrian_harm, crossing_nearby: true, off_crossing_pedestrians: 1}, fires: false}

  - id: street.recorded-equipment
    source: {document: mr-2000, clause: "4.6.3"}
    judgement: true
    when:
      street: true
    propose:
      correct_signs: {deficiency: signs_missing}
      restore_fences: {deficiency: pedestrian_fence_missing, off_crossing_pedestrians: 0}
    because:
      en: A card records it as missing. Nothing shows that this would prevent the crashes here, so no effect is claimed.
      ru: В карточке отмечено, что этого нет. Связи с произошедшими здесь ДТП не видно, поэтому эффект не учитывается.
    examples:
      - {given: {street: true, recorded_signs_missing: 1}, fires: correct_signs}
      - {given: {street: true, recorded_pedestrian_fence: 1, off_crossing_pedestrians: 0}, fires: restore_fences}

  - id: street.warning-signs
    source: {document: mr-2000, clause: "table 6.1, row 1.7.1.1"}
    when:
      street: true
      deficiency: signs_missing
      warning_signs: missing
    propose: warning_signs
    because:
      en: The survey shows that warning signs are missing.
      ru: Обследование показало, что предупреждающих знаков нет.
    examples:
      - {given: {street: true, warning_signs: missing}, fires: true}
      - {given: {street: true, recorded_signs_missing: 1}, fires: false}

  - id: street.footway
    source: {document: mr-2000, clause: "table 6.1, row 1.8.5"}
    when:
      street: true
      deficiency: footway_missing
    unless:
      footway: [present, narrow, not_needed]
    propose: footway
    because:
      en: A footway takes pedestrians off the carriageway.
      ru: Тротуар уводит пешеходов с проезжей части.
    examples:
      - {given: {street: true, footway: missing}, fires: true}
      - {given: {street: true, pedestrian_pattern: true}, fires: false}

  - id: street.speed
    source: {document: mr-2000, clause: "table 6.1, row 1.8.11"}
    judgement: true
    when:
      street: true
      deficiency: speed_unsuited
      speed_crashes: {at_least: 3}
    unless:
      speed_limit_kmh: {below: 60}
      icy_pattern: true
    propose: settlement_speed_limit
    because:
      en: "Crashes here with a speed violation: {speed_crashes}."
      ru: "ДТП с нарушением скоростного режима здесь: {speed_crashes}."
    examples:
      - {given: {street: true, speed_pattern: true, speed_crashes: 3}, fires: true}
      - {given: {street: true, speed_pattern: true, speed_crashes: 3, speed_limit_kmh: 40}, fires: false}
