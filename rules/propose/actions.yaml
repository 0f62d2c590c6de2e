# Work for which table 6.1 has no row. It is listed with no claimed effect.
format_version: 1
rules:
  - id: action.winter
    source: {document: mr-2000, clause: "4.6.4, 5.4.6"}
    when:
      deficiency: winter_upkeep_poor
    propose: winter_service
    because:
      en: Snow and ice contribute to crashes of every kind.
      ru: Снег и гололёд способствуют ДТП всех видов.
    examples:
      - {given: {recorded_winter: 1}, fires: true}

  - id: action.lighting
    source: {document: mr-2000, clause: "5.4.6"}
    when:
      deficiency: lighting_poor
    propose: repair_lighting
    because:
      en: The operating standard requires it.
      ru: Этого требует стандарт эксплуатационного состояния.
    examples:
      - {given: {lighting: faulty}, fires: true}

  - id: action.signals
    source: {document: mr-2000, clause: "5.4.6"}
    when:
      deficiency: signals_faulty
    propose: repair_signals
    because:
      en: The operating standard requires it.
      ru: Этого требует стандарт эксплуатационного состояния.
    examples:
      - {given: {recorded_signals: 1}, fires: true}

  - id: action.barrier
    source: {document: mr-2000, clause: "5.4.6"}
    when:
      deficiency: barrier_poor
    propose: repair_barrier
    because:
      en: The operating standard requires it.
      ru: Этого требует стандарт эксплуатационного состояния.
    examples:
      - {given: {barrier: damaged}, fires: true}

  - id: action.signs
    source: {document: mr-2000, clause: "5.4.6"}
    when:
      deficiency: signs_poor
    propose: correct_signs
    because:
      en: The operating standard requires it.
      ru: Этого требует стандарт эксплуатационного состояния.
    examples:
      - {given: {recorded_signs_poor: 1}, fires: true}

  - id: action.equipment
    source: {document: mr-2000, clause: "5.4.6"}
    when:
      deficiency: equipment_upkeep_poor
    propose: repair_equipment
    because:
      en: The operating standard requires it.
      ru: Этого требует стандарт эксплуатационного состояния.
    examples:
      - {given: {equipment_upkeep: unacceptable}, fires: true}

  - id: action.obstruction
    source: {document: mr-2000, clause: "5.4.6"}
    when:
      deficiency: obstruction
    propose: clear_obstruction
    because:
      en: The operating standard requires it.
      ru: Этого требует стандарт эксплуатационного состояния.
    examples:
      - {given: {recorded_obstruction: 1}, fires: true}

  - id: action.median
    source: {document: mr-2000, clause: "5.4.6"}
    when:
      deficiency: median_defects
    propose: repair_median
    because:
      en: The operating standard requires it.
      ru: Этого требует стандарт эксплуатационного состояния.
    examples:
      - {given: {recorded_median: 1}, fires: true}

  - id: action.bridge
    source: {document: mr-2000, clause: "5.4.6"}
    when:
      deficiency: bridge_upkeep_poor
    propose: repair_bridge
    because:
      en: The operating standard requires it.
      ru: Этого требует стандарт эксплуатационного состояния.
    examples:
      - {given: {bridge_upkeep: unacceptable}, fires: true}

  - id: action.footway
    source: {document: mr-2000, clause: "5.4.6"}
    when:
      deficiency: footway_poor
    propose: repair_footway
    because:
      en: The operating standard requires it.
      ru: Этого требует стандарт эксплуатационного состояния.
    examples:
      - {given: {footway_upkeep: unacceptable}, fires: true}

  - id: action.bus-stop
    source: {document: mr-2000, clause: "5.4.6"}
    when:
      deficiency: bus_stop_upkeep_poor
    propose: repair_bus_stop
    because:
      en: The operating standard requires it.
      ru: Этого требует стандарт эксплуатационного состояния.
    examples:
      - {given: {bus_stop_upkeep: unacceptable}, fires: true}

  - id: action.parking
    source: {document: mr-2000, clause: "5.4.6"}
    when:
      deficiency: parking_upkeep_poor
    propose: repair_parking
    because:
      en: The operating standard requires it.
      ru: Этого требует стандарт эксплуатационного состояния.
    examples:
      - {given: {parking_upkeep: unacceptable}, fires: true}

  - id: action.side-road
    source: {document: mr-2000, clause: "5.4.6"}
    when:
      deficiency: [side_road_unpaved, side_road_upkeep_poor]
    propose: pave_side_road
    because:
      en: The operating standard requires it.
      ru: Этого требует стандарт эксплуатационного состояния.
    examples:
      - {given: {side_road: unpaved}, fires: true}

  - id: action.rail
    source: {document: mr-2000, clause: "5.4.6"}
    when:
      deficiency: rail_crossing_defects
    propose: repair_rail_crossing
    because:
      en: The operating standard requires it.
      ru: Этого требует стандарт эксплуатационного состояния.
    examples:
      - {given: {recorded_rail_crossing: 1}, fires: true}

  - id: action.advertising
    source: {document: mr-2000, clause: "4.6.3"}
    when:
      deficiency: advertising_misplaced
    propose: remove_advertising
    because:
      en: Advertising distracts drivers and hides signs.
      ru: Реклама отвлекает водителей и закрывает знаки.
    examples:
      - {given: {recorded_advertising: 1}, fires: true}

  - id: action.road-works
    source: {document: mr-2000, clause: "4.6.3"}
    when:
      deficiency: works_unsigned
    propose: sign_road_works
    because:
      en: The works may be over; the lesson is for the next ones.
      ru: Работы, возможно, завершены; вывод относится к следующим.
    examples:
      - {given: {recorded_works_signing: 1}, fires: true}

  - id: action.sight
    source: {document: mr-2000, clause: "4.8"}
    when:
      deficiency: [sight_below_norm, oncoming_sight_below_norm, sight_drops, junction_sight_poor]
    unless:
      at_curve: true
    propose: clear_sight
    because:
      en: The table values better sight only on curves.
      ru: Таблица оценивает улучшение видимости только на кривых.
    examples:
      - {given: {recorded_sight: 1}, fires: true}

  - id: action.footway-width
    source: {document: mr-2000, clause: "4.8"}
    when:
      deficiency: footway_narrow
    propose: widen_footway
    because:
      en: Pedestrians step off a narrow footway.
      ru: С узкого тротуара пешеходы выходят на дорогу.
    examples:
      - {given: {footway: narrow}, fires: true}

  - id: action.rural-pedestrians
    source: {document: mr-2000, clause: "4.8"}
    when:
      deficiency: [crossing_unequipped, pedestrian_fence_missing]
      settlement: false
    propose: rural_pedestrian_works
    because:
      en: Pedestrians are not provided for here, outside a settlement.
      ru: Движение пешеходов здесь, вне населённого пункта, не обеспечено.
    examples:
      - {given: {settlement: false, pedestrian_fence: missing}, fires: true}

  - id: action.pedestrians
    source: {document: mr-2000, clause: "4.5"}
    when:
      deficiency: [pedestrian_hits_repeat, crossing_unsafe]
    propose: study_pedestrians
    because:
      en: The right work depends on where people walk and cross.
      ru: Выбор работ зависит от того, где люди идут и переходят дорогу.
    examples:
      - {given: {pedestrian_pattern: true}, fires: true}

  - id: action.night
    source: {document: mr-2000, clause: "4.5"}
    judgement: true
    when:
      deficiency: night_crashes
    propose: inspect_by_night
    because:
      en: What is plain by day may not be seen in the dark.
      ru: То, что заметно днём, может быть не видно в темноте.
    examples:
      - {given: {dark_pattern: true}, fires: true}

  - id: action.hidden-stop
    source: {document: gai-1976, clause: "4.2.10"}
    when:
      deficiency: bus_stop_hidden
    propose: relocate_bus_stop
    because:
      en: Drivers must see a standing bus and its passengers in time.
      ru: Водитель должен вовремя увидеть стоящий автобус и пассажиров.
    examples:
      - {given: {bus_stop: compliant, curve_radius_m: 400}, fires: true}

  - id: action.animals
    source: {document: mr-2000, clause: "4.8"}
    judgement: true
    when:
      deficiency: animal_hits_repeat
    propose: guard_against_animals
    because:
      en: Animals cross the road here.
      ru: Здесь дорогу переходят животные.
    examples:
      - {given: {animal_pattern: true}, fires: true}

  - id: action.overtaking
    source: {document: mr-2000, clause: "4.5"}
    judgement: true
    when:
      deficiency: oncoming_conflicts
    propose: review_overtaking
    because:
      en: Drivers overtake or drift where it is unsafe.
      ru: Водители обгоняют или смещаются там, где это опасно.
    examples:
      - {given: {oncoming_pattern: true}, fires: true}

  - id: action.junction
    source: {document: mr-2000, clause: "4.5"}
    when:
      deficiency: [junction_conflicts, junction_type_unsuited]
    unless:
      side_aadt: {known: true}
      channelised: {known: true}
    propose: study_junction
    because:
      en: Channelisation, signals or a roundabout can be judged only from turning counts.
      ru: Выбрать канализирование, светофор или кольцо можно только по данным о потоках.
    examples:
      - {given: {junction: at_grade, junction_collisions: 2}, fires: true}

  - id: action.geometry
    source: {document: mr-2000, clause: "4.5, table 4.1"}
    when:
      deficiency: [collisions_repeat, parked_hits_repeat, off_road_repeat, geometry_recorded]
    unless:
      carriageway_m: {known: true}
    propose: survey_geometry
    because:
      en: Table 4.1 ties such crashes to geometry, which is not known here.
      ru: Табл. 4.1 связывает такие ДТП с геометрией, а она здесь неизвестна.
    examples:
      - {given: {collision_pattern: true}, fires: true}

  - id: action.adjacent
    source: {document: mr-2000, clause: "5.4.3"}
    when:
      deficiency: [adjacent_mismatch, median_narrows]
    propose: even_out_adjacent
    because:
      en: Otherwise the crashes may move to the transition.
      ru: Иначе ДТП могут сместиться на переходный участок.
    examples:
      - {given: {adjacent: true, mismatch_level: critical}, fires: true}

  - id: action.transition
    source: {document: mr-2000, clause: "5.4.3"}
    when:
      any:
        - {deficiency: carriageway_narrows, lane_lost: true}
        - {deficiency: carriageway_narrows, carriageway_m: {at_least: norm_carriageway_m}}
        - {deficiency: shoulder_narrows, shoulder_m: {at_least: norm_shoulder_m}}
        - {deficiency: friction_drops, friction_level: high}
        - {deficiency: roughness_jumps, roughness_thk_level: high}
    propose: even_out_adjacent
    because:
      en: The worse side is sound in itself, so it is the transition that needs work.
      ru: Худшая сторона сама по себе в норме, поэтому работы нужны на переходе.
    examples:
      - {given: {lane_lost: true}, fires: true}
      - {given: {friction: 0.55, friction_drop: 0.2}, fires: true}

  - id: action.coefficient
    source: {document: mr-2000, clause: "4.7.4, 4.8"}
    when:
      deficiency: final_coefficient_high
    propose: review_geometry
    because:
      en: The parts of the final crash coefficient show which features weigh most.
      ru: Частные коэффициенты показывают, какие параметры влияют сильнее всего.
    examples:
      - {given: {lanes: 2, terrain: flat, crash_coefficient: 30}, fires: true}

  - id: action.upkeep
    source: {document: mr-2000, clause: "4.6.3"}
    judgement: true
    when:
      deficiency: upkeep_fails
    propose: review_upkeep
    because:
      en: A defect that returns every year is mended by changing the upkeep, and not by one more repair.
      ru: Недостаток, который возвращается каждый год, устраняют изменением содержания, а не ещё одним ремонтом.
    examples:
      - {given: {recurring_defect_years: 3}, fires: true}

  - id: action.weekend
    source: {document: mr-2000, clause: "4.6"}
    judgement: true
    when:
      deficiency: weekend_crashes_repeat
    propose: survey_at_weekend
    because:
      en: What draws traffic or people here at weekends cannot be seen on a working day.
      ru: То, что привлекает сюда транспорт и людей в выходные, в будний день не увидеть.
    examples:
      - {given: {weekend_pattern: true}, fires: true}
      - {given: {weekend_pattern: false}, fires: false}
