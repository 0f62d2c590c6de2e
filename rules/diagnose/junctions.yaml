# Junctions, level crossings and bridges.
format_version: 1
rules:
  - id: junction.speed-change-lanes
    source: {document: mr-2000, clause: "table 4.4, row 5.1"}
    when:
      speed_change_lanes_level: [limit, critical]
    find: speed_change_lanes_missing
    level: speed_change_lanes_level
    because:
      en: "Speed-change lanes are needed and absent; level of safety: {speed_change_lanes_level}."
      ru: Необходимых переходно-скоростных полос нет; уровень {speed_change_lanes_level}.
    examples:
      - {given: {speed_change_lanes: missing}, fires: true}
      - {given: {speed_change_lanes: not_needed}, fires: false}

  - id: junction.speed-change-length
    source: {document: mr-2000, clause: "table 4.4, row 5.1"}
    when:
      speed_change_shortfall_pct_level: [limit, critical]
    find: speed_change_lanes_missing
    level: speed_change_shortfall_pct_level
    because:
      en: "Speed-change lanes are {speed_change_shortfall_pct}% too short; level of safety: {speed_change_shortfall_pct_level}."
      ru: Переходно-скоростные полосы короче нормы на {speed_change_shortfall_pct}%; уровень {speed_change_shortfall_pct_level}.
    examples:
      - {given: {speed_change_shortfall_pct: 11}, fires: true}
      - {given: {speed_change_shortfall_pct: 10}, fires: false}

  - id: junction.speed-change-upkeep
    source: {document: mr-2000, clause: "table 4.4, row 5.2"}
    when:
      speed_change_upkeep_level: [limit, critical]
    find: speed_change_upkeep_poor
    level: speed_change_upkeep_level
    because:
      en: Upkeep of the signs and marking of speed-change lanes is {speed_change_upkeep}.
      ru: "Уровень содержания знаков и разметки переходно-скоростных полос: {speed_change_upkeep}."
    examples:
      - {given: {speed_change_upkeep: acceptable}, fires: true}
      - {given: {speed_change_upkeep: medium}, fires: false}

  - id: junction.side-road
    source: {document: mr-2000, clause: "table 4.4, row 11.1"}
    when:
      side_road_level: [limit, critical]
    find: side_road_unpaved
    level: side_road_level
    because:
      en: "Side road entries: {side_road}; level of safety: {side_road_level}."
      ru: "Съезды: {side_road}; уровень {side_road_level}."
    examples:
      - {given: {side_road: unpaved}, fires: true}
      - {given: {side_road: soft_shoulders}, fires: false}

  - id: junction.shoulders
    source: {document: mr-2000, clause: "table 4.4, row 11.1"}
    when:
      side_road: soft_shoulders
    find: junction_shoulders_soft
    level: side_road_level
    because:
      en: The shoulders of the entries are not reinforced.
      ru: Обочины на съездах не укреплены.
    examples:
      - {given: {side_road: soft_shoulders}, fires: true}

  - id: junction.side-road-upkeep
    source: {document: mr-2000, clause: "table 4.4, row 11.2"}
    when:
      side_road_upkeep_level: [limit, critical]
    find: side_road_upkeep_poor
    level: side_road_upkeep_level
    because:
      en: Upkeep of side road entries is {side_road_upkeep}.
      ru: "Уровень содержания съездов: {side_road_upkeep}."
    examples:
      - {given: {side_road_upkeep: acceptable}, fires: true}
      - {given: {side_road_upkeep: medium}, fires: false}

  - id: junction.informal-access
    source: {document: mr-2000, clause: "table 4.4, row 11.2"}
    when:
      informal_access: true
    find: informal_access
    level: critical
    because:
      en: There are informal accesses.
      ru: Имеются неорганизованные съезды.
    examples:
      - {given: {informal_access: true}, fires: true}

  - id: junction.layout
    source: {document: mr-2000, clause: "table 4.1"}
    judgement: true
    when:
      junction: [t, cross]
      any:
        - {category: [Ia, Ib]}
        - {channelised: none, aadt: {above: 2000}, side_aadt: {at_least: 200}}
        - {junction_control: [none, priority, give_way, stop], aadt: {above: 6000}, side_aadt: {at_least: 1500}}
    find: junction_type_unsuited
    because:
      en: A simple at-grade junction does not suit a road of category I or this much crossing traffic.
      ru: Простое пересечение в одном уровне не подходит для дороги I категории или для таких пересекающихся потоков.
    examples:
      - {given: {junction: t, channelised: none, aadt: 4000, side_aadt: 500}, fires: true}
      - {given: {junction: t, channelised: none, aadt: 4000, side_aadt: 50}, fires: false}

  - id: junction.sight
    source: {document: gai-1976, clause: "4.2.5; appendix 1, K10"}
    judgement: true
    when:
      at_junction: true
      junction_sight_m: {below: 40}
    find: junction_sight_poor
    because:
      en: From the side road the junction is seen at {junction_sight_m} m; below 40 m the crash coefficient climbs steeply.
      ru: Видимость с примыкающей дороги {junction_sight_m} м; при значении менее 40 м коэффициент аварийности резко растёт.
    examples:
      - {given: {junction: t, junction_sight_m: 25}, fires: true}
      - {given: {junction: t, junction_sight_m: 40}, fires: false}

  - id: junction.uncontrolled
    source: {document: mr-2000, clause: "1.4"}
    judgement: true
    when:
      at_junction: true
      junction_control: none
    find: junction_uncontrolled
    because:
      en: Neither road has priority.
      ru: Приоритет на пересечении не установлен.
    examples:
      - {given: {junction: cross, junction_control: none}, fires: true}
      - {given: {junction: cross, junction_control: stop}, fires: false}

  - id: junction.conflicts
    source: {document: mr-2000, clause: "4.6.1"}
    judgement: true
    when:
      at_junction: true
      junction_collisions: {at_least: 2}
    find: junction_conflicts
    basis: suspected
    because:
      en: "{junction_collisions} collisions happened at this junction."
      ru: "Столкновений на этом пересечении: {junction_collisions}."
    examples:
      - {given: {junction: t, junction_collisions: 2}, fires: true}
      - {given: {junction: t, junction_collisions: 1}, fires: false}

  - id: rail.at-grade
    source: {document: gai-1976, clause: "4.2.7"}
    when:
      at_rail: true
      category: [Ia, Ib, II, III]
    find: rail_crossing_at_grade
    because:
      en: A road of category {category} should cross a railway on another level.
      ru: Дорога категории {category} должна пересекать железную дорогу в разных уровнях.
    examples:
      - {given: {rail_crossing: gates, category: III}, fires: true}
      - {given: {rail_crossing: gates, category: IV}, fires: false}

  - id: rail.sight
    source: {document: gai-1976, clause: "4.2.7"}
    when:
      rail_crossing: [unprotected, stop_sign]
      rail_sight_m: {below: 400}
    find: rail_crossing_unsafe
    because:
      en: A train is seen at {rail_sight_m} m; an unguarded crossing needs 400 m.
      ru: Поезд виден за {rail_sight_m} м; на неохраняемом переезде нужно 400 м.
    examples:
      - {given: {rail_crossing: unprotected, rail_sight_m: 399}, fires: true}
      - {given: {rail_crossing: unprotected, rail_sight_m: 400}, fires: false}

  - id: rail.crashes
    source: {document: mr-2000, clause: "1.4"}
    judgement: true
    when:
      rail_crossing: [unprotected, stop_sign, signals]
      rail_crashes: {at_least: 2}
    find: rail_crossing_unsafe
    basis: suspected
    because:
      en: "{rail_crashes} crashes happened at a crossing with no gates."
      ru: На переезде без шлагбаума произошло {rail_crashes} ДТП.
    examples:
      - {given: {rail_crossing: signals, rail_crashes: 2}, fires: true}
      - {given: {rail_crossing: gates, rail_crashes: 2}, fires: false}

  - id: bridge.width
    source: {document: mr-2000, clause: "table 4.4, row 4.1"}
    when:
      bridge_margin_m_level: [limit, critical]
    find: bridge_narrow
    level: bridge_margin_m_level
    because:
      en: "The bridge is {bridge_width_m} m wide against a carriageway of {carriageway_m} m; level of safety: {bridge_margin_m_level}."
      ru: Габарит моста {bridge_width_m} м при проезжей части {carriageway_m} м; уровень {bridge_margin_m_level}.
    examples:
      - {given: {bridge_width_m: 7, carriageway_m: 7}, fires: true}
      - {given: {bridge_width_m: 8, carriageway_m: 7}, fires: false}

  - id: bridge.upkeep
    source: {document: mr-2000, clause: "table 4.4, row 4.2"}
    when:
      bridge_upkeep_level: [limit, critical]
    find: bridge_upkeep_poor
    level: bridge_upkeep_level
    because:
      en: Upkeep of the bridge is {bridge_upkeep}.
      ru: "Уровень содержания моста: {bridge_upkeep}."
    examples:
      - {given: {bridge_upkeep: acceptable}, fires: true}
      - {given: {bridge_upkeep: medium}, fires: false}
