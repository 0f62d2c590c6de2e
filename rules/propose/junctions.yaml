# Measures at junctions, level crossings and bridges (table 6.1, 1.4, 1.5, 1.9 and 2.2).
format_version: 1
rules:
  - id: junction.channelise
    source: {document: mr-2000, clause: "table 6.1, row 1.4.1; table 4.1"}
    when:
      at_junction: true
      channelised: none
      deficiency: [junction_type_unsuited, junction_conflicts]
    propose:
      channelise.cross: {junction: cross, junction_control: [none, priority, give_way, stop]}
      channelise.t: {junction: t, junction_control: [none, priority, give_way, stop]}
      channelise.signals: {junction_control: signals}
    because:
      en: Islands part the turning streams.
      ru: Островки разводят поворачивающие потоки.
    examples:
      - {given: {junction: cross, junction_control: stop, channelised: none, aadt: 4000, side_aadt: 500}, fires: channelise.cross}
      - {given: {junction: t, junction_control: stop, channelised: none, aadt: 4000, side_aadt: 500}, fires: channelise.t}
      - {given: {junction: t, junction_control: signals, channelised: none, aadt: 4000, side_aadt: 500}, fires: channelise.signals}

  - id: junction.left-turns
    source: {document: mr-2000, clause: "table 6.1, row 1.4.1"}
    judgement: true
    when:
      at_junction: true
      junction: [t, cross]
      deficiency: [junction_type_unsuited, junction_conflicts]
    propose:
      channelise.painted_islands: {channelised: none, carriageway_m: {at_least: 9}}
      channelise.raised_islands: {channelised: painted}
      widen_junction: {channelised: none, carriageway_m: {below: 9}}
    because:
      en: Vehicles that wait to turn left need room and shelter.
      ru: Автомобилям, ожидающим левого поворота, нужны место и защита.
    examples:
      - {given: {junction: t, junction_collisions: 2, channelised: none, carriageway_m: 10.5}, fires: channelise.painted_islands}
      - {given: {junction: t, junction_collisions: 2, channelised: painted}, fires: channelise.raised_islands}
      - {given: {junction: t, junction_collisions: 2, channelised: none, carriageway_m: 7}, fires: widen_junction}

  - id: junction.marking
    source: {document: mr-2000, clause: "table 6.1, row 1.4.2"}
    when:
      at_junction: true
      deficiency: [marking_poor, centre_line_missing, edge_lines_missing]
    propose: junction_marking
    because:
      en: Lines show the paths through the junction.
      ru: Разметка показывает траектории на пересечении.
    examples:
      - {given: {junction: t, recorded_marking: 1}, fires: true}
      - {given: {junction: none, recorded_marking: 1}, fires: false}

  - id: junction.speed-change-lanes.build
    source: {document: mr-2000, clause: "table 6.1, row 1.4.3; table 4.1"}
    when:
      deficiency: speed_change_lanes_missing
    propose: speed_change_lanes
    because:
      en: Turning vehicles slow and gather speed off the through lanes.
      ru: Поворачивающие автомобили тормозят и разгоняются вне основных полос.
    examples:
      - {given: {junction: t, speed_change_lanes: missing}, fires: true}
      - {given: {junction: t, speed_change_lanes: present}, fires: false}

  - id: junction.speed-change-marking
    source: {document: mr-2000, clause: "table 6.1, row 1.7.2.4"}
    when:
      any:
        - {deficiency: speed_change_upkeep_poor}
        - {speed_change_lanes: present, deficiency: marking_poor}
    propose: speed_change_marking
    because:
      en: Worn marking hides the speed-change lanes.
      ru: Изношенная разметка скрывает переходно-скоростные полосы.
    examples:
      - {given: {junction: t, speed_change_upkeep: unacceptable}, fires: true}

  - id: junction.warning
    source: {document: mr-2000, clause: "table 6.1, row 1.4.4"}
    when:
      at_junction: true
      deficiency: signs_missing
    propose: junction_signs.warning
    because:
      en: Signs are missing at the junction. A police card does not say which, so warning signs are assumed.
      ru: На пересечении не хватает знаков. Карточка ДТП не уточняет каких, поэтому приняты предупреждающие.
    examples:
      - {given: {junction: t, warning_signs: missing}, fires: true}

  - id: junction.warning-after-collisions
    source: {document: mr-2000, clause: "table 6.1, row 1.4.4"}
    judgement: true
    when:
      at_junction: true
      deficiency: [junction_conflicts, junction_sight_poor]
    unless:
      warning_signs: {known: true}
      junction_control: signals
      settlement: true
    propose: junction_signs.warning
    basis: suspected
    because:
      en: Drivers may come upon the junction unwarned.
      ru: Возможно, пересечение оказывается для водителей неожиданным.
    examples:
      - {given: {junction: t, junction_collisions: 2}, fires: true}
      - {given: {junction: t, junction_collisions: 2, warning_signs: present}, fires: false}

  - id: junction.stop
    source: {document: mr-2000, clause: "table 6.1, row 1.4.4"}
    judgement: true
    when:
      at_junction: true
      junction_control: [none, priority, give_way]
      deficiency: junction_sight_poor
    propose: junction_signs.stop
    because:
      en: With only {junction_sight_m} m of sight, drivers on the minor road must stop.
      ru: При видимости {junction_sight_m} м водители на второстепенной дороге должны останавливаться.
    examples:
      - {given: {junction: t, junction_control: give_way, junction_sight_m: 25}, fires: true}
      - {given: {junction: t, junction_control: stop, junction_sight_m: 25}, fires: false}

  - id: junction.priority
    source: {document: mr-2000, clause: "table 6.1, rows 1.7.1.4, 1.7.1.5"}
    judgement: true
    when:
      at_junction: true
      deficiency: junction_uncontrolled
    propose:
      give_way_sign: {}
      stop_sign: {deficiency: junction_conflicts}
    because:
      en: A sign settles who goes first.
      ru: Знак устанавливает очерёдность проезда.
    examples:
      - {given: {junction: cross, junction_control: none}, fires: give_way_sign}
      - {given: {junction: t, junction_collisions: 2, junction_control: none}, fires: stop_sign}

  - id: junction.close-accesses
    source: {document: mr-2000, clause: "table 6.1, row 1.4.5"}
    when:
      deficiency: informal_access
    propose: close_accesses
    because:
      en: Closing informal accesses removes unexpected entries.
      ru: Закрытие неорганизованных съездов исключает неожиданные выезды.
    examples:
      - {given: {informal_access: true}, fires: true}

  - id: junction.roundabout
    source: {document: gai-1976, clause: "4.2.5"}
    judgement: true
    when:
      at_junction: true
      junction: [t, cross]
      deficiency: [junction_type_unsuited, junction_conflicts]
      side_share_pct: {at_least: 44, at_most: 56}
    unless:
      category: [Ia, Ib]
    propose: roundabout
    because:
      en: The two roads carry traffic within a fifth of each other, which suits a roundabout.
      ru: Интенсивности на двух дорогах различаются не более чем на пятую часть, что подходит для кольца.
    examples:
      - {given: {junction: t, junction_collisions: 2, aadt: 4000, side_aadt: 3500}, fires: true}
      - {given: {junction: t, junction_collisions: 2, aadt: 4000, side_aadt: 500}, fires: false}

  - id: junction.signals
    source: {document: mr-2000, clause: "table 6.1, row 1.4.7"}
    judgement: true
    when:
      at_junction: true
      deficiency: [junction_type_unsuited, junction_conflicts]
      junction_control: [none, priority, give_way, stop]
      aadt: {above: 6000}
      side_aadt: {at_least: 1500}
    unless:
      category: Ia
    propose:
      signals.cross: {junction: cross}
      signals.t: {junction: t}
    because:
      en: "{aadt} and {side_aadt} vehicles a day leave few safe gaps."
      ru: При {aadt} и {side_aadt} авт./сут безопасных интервалов мало.
    examples:
      - {given: {junction: cross, junction_control: give_way, aadt: 9000, side_aadt: 2500}, fires: signals.cross}
      - {given: {junction: t, junction_control: give_way, aadt: 9000, side_aadt: 2500}, fires: signals.t}

  - id: junction.interchange
    source: {document: mr-2000, clause: "table 6.1, row 2.2.4"}
    judgement: true
    when:
      at_junction: true
      deficiency: junction_type_unsuited
      any:
        - {category: [Ia, Ib]}
        - {aadt: {above: 8000}, side_aadt: {at_least: 2000}}
    propose: interchange
    because:
      en: Only separate levels remove the crossing conflicts of such a road.
      ru: На такой дороге конфликты пересекающихся потоков устраняет только развязка.
    examples:
      - {given: {junction: cross, category: Ib}, fires: true}
      - {given: {junction: t, channelised: none, aadt: 4000, side_aadt: 500}, fires: false}

  - id: junction.shoulders.reinforce
    source: {document: mr-2000, clause: "table 6.1, row 1.4.9"}
    when:
      any:
        - {deficiency: junction_shoulders_soft}
        - {at_junction: true, deficiency: shoulder_unreinforced}
    propose: junction_shoulders
    because:
      en: Turning vehicles run onto the shoulders.
      ru: Поворачивающие автомобили выезжают на обочины.
    examples:
      - {given: {junction: t, side_road: soft_shoulders}, fires: true}

  - id: rail.protect
    source: {document: mr-2000, clause: "table 6.1, rows 1.5.1, 1.5.3"}
    judgement: true
    when:
      at_rail: true
      deficiency: rail_crossing_unsafe
    propose:
      rail_stop_sign: {rail_crossing: unprotected}
      rail_gates: {}
    because:
      en: Drivers must be stopped before the track.
      ru: Водителей необходимо останавливать перед путями.
    examples:
      - {given: {rail_crossing: unprotected, rail_sight_m: 200}, fires: rail_stop_sign}
      - {given: {rail_crossing: stop_sign, rail_sight_m: 200}, fires: rail_gates}

  - id: rail.barriers
    source: {document: mr-2000, clause: "table 6.1, row 1.5.2"}
    when:
      at_rail: true
      deficiency: barrier_missing
    propose: rail_fences
    because:
      en: Barriers keep vehicles on the crossing.
      ru: Ограждения удерживают автомобили в пределах переезда.
    examples:
      - {given: {rail_crossing: gates, barrier: missing}, fires: true}

  - id: rail.overpass
    source: {document: mr-2000, clause: "table 6.1, row 2.2.5"}
    when:
      at_rail: true
      deficiency: rail_crossing_at_grade
    propose: rail_overpass
    because:
      en: An overpass removes the crossing.
      ru: Путепровод устраняет переезд.
    examples:
      - {given: {rail_crossing: gates, category: II}, fires: true}

  - id: bridge.barrier
    source: {document: mr-2000, clause: "table 6.1, row 1.9.1"}
    when:
      at_bridge: true
      any:
        - {deficiency: barrier_missing}
        - {deficiency: barrier_poor, barrier: damaged}
    propose: bridge_barrier
    because:
      en: A safety barrier in good repair keeps vehicles on the bridge.
      ru: Исправное ограждение удерживает автомобили на мосту.
    examples:
      - {given: {bridge: true, barrier: missing}, fires: true}
      - {given: {bridge: false, barrier: missing}, fires: false}

  - id: bridge.marking
    source: {document: mr-2000, clause: "table 6.1, row 1.9.2"}
    when:
      at_bridge: true
      deficiency: [marking_poor, centre_line_missing, edge_lines_missing]
    propose: bridge_marking
    because:
      en: Lines guide drivers over the bridge.
      ru: Разметка ведёт водителей по мосту.
    examples:
      - {given: {bridge: true, marking_wear_pct: 80}, fires: true}

  - id: bridge.widen
    source: {document: mr-2000, clause: "table 6.1, row 2.2.3"}
    when:
      at_bridge: true
      deficiency: [bridge_narrow, bridge_narrows]
    propose: widen_bridge
    because:
      en: Widening removes the bottleneck.
      ru: Уширение устраняет узкое место.
    examples:
      - {given: {bridge_width_m: 7, carriageway_m: 7.5}, fires: true}
