# Speed limits (table 6.1, 1.7.1.2, 1.7.1.3 and 1.8.11).
format_version: 1
rules:
  - id: speed.geometry
    source: {document: mr-2000, clause: "appendix 2, examples 1 and 2"}
    when:
      deficiency: [curve_radius_below_norm, grade_above_norm, sight_below_norm]
    unless:
      speed_limit_kmh: {at_most: safe_speed_kmh}
    propose:
      speed_limit: {settlement: false, safe_speed_kmh: {below: 90}}
      settlement_speed_limit: {settlement: true, safe_speed_kmh: {below: 60}}
    because:
      en: The geometry is fit for {safe_speed_kmh} km/h, which is below the general limit.
      ru: Геометрия обеспечивает {safe_speed_kmh} км/ч, что ниже общего ограничения.
    examples:
      - {given: {category: II, curve_radius_m: 207, settlement: false}, fires: speed_limit}
      - {given: {category: II, curve_radius_m: 100, settlement: true}, fires: settlement_speed_limit}
      - {given: {category: II, curve_radius_m: 207, settlement: false, speed_limit_kmh: 60}, fires: false}

  - id: speed.lower-to-geometry
    source: {document: mr-2000, clause: "table 6.1, row 1.7.1.3"}
    when:
      deficiency: [curve_radius_below_norm, grade_above_norm, sight_below_norm]
    propose:
      lower_speed_limit.70_to_50: {speed_limit_kmh: 70, safe_speed_kmh: 50}
      lower_speed_limit.70_to_60: {speed_limit_kmh: 70, safe_speed_kmh: 60}
      lower_speed_limit.80_to_50: {speed_limit_kmh: 80, safe_speed_kmh: 50}
      lower_speed_limit.80_to_60: {speed_limit_kmh: 80, safe_speed_kmh: 60}
      lower_speed_limit.100_to_80: {speed_limit_kmh: 100, safe_speed_kmh: 80}
    because:
      en: The limit is {speed_limit_kmh} km/h and the geometry is fit for {safe_speed_kmh}.
      ru: Действует ограничение {speed_limit_kmh} км/ч, а геометрия обеспечивает {safe_speed_kmh}.
    examples:
      - {given: {category: II, curve_radius_m: 100, speed_limit_kmh: 70}, fires: lower_speed_limit.70_to_50}
      - {given: {category: II, curve_radius_m: 207, speed_limit_kmh: 70}, fires: lower_speed_limit.70_to_60}
      - {given: {category: II, curve_radius_m: 100, speed_limit_kmh: 80}, fires: lower_speed_limit.80_to_50}
      - {given: {category: II, curve_radius_m: 207, speed_limit_kmh: 80}, fires: lower_speed_limit.80_to_60}
      - {given: {category: II, curve_radius_m: 400, speed_limit_kmh: 100}, fires: lower_speed_limit.100_to_80}

  - id: speed.pattern
    source: {document: mr-2000, clause: "table 6.1, row 1.7.1.2"}
    judgement: true
    when:
      deficiency: speed_unsuited
      settlement: false
    unless:
      speed_limit_kmh: {below: 90}
      icy_pattern: true
    propose: speed_limit
    because:
      en: Speed features in the crashes here more than elsewhere.
      ru: Скорость фигурирует здесь в ДТП чаще, чем в других местах.
    examples:
      - {given: {speed_pattern: true, settlement: false}, fires: true}
      - {given: {speed_pattern: true, settlement: false, speed_limit_kmh: 70}, fires: false}
      - {given: {speed_pattern: true, settlement: false, icy_pattern: true}, fires: false}

  - id: speed.lower-after-pattern
    source: {document: mr-2000, clause: "table 6.1, row 1.7.1.3"}
    judgement: true
    when:
      deficiency: [speed_unsuited, pedestrian_hits_repeat, pedestrian_harm, angle_harm]
    propose:
      lower_speed_limit.70_to_60: {speed_limit_kmh: 70}
      lower_speed_limit.80_to_70: {speed_limit_kmh: 80}
      lower_speed_limit.100_to_80: {speed_limit_kmh: 100, pedestrian_pattern: false}
      lower_speed_limit.100_to_70: {speed_limit_kmh: 100, pedestrian_pattern: true}
    because:
      en: The limit of {speed_limit_kmh} km/h has not stopped these crashes.
      ru: Ограничение {speed_limit_kmh} км/ч не предотвратило эти ДТП.
    examples:
      - {given: {speed_pattern: true, speed_limit_kmh: 70}, fires: lower_speed_limit.70_to_60}
      - {given: {speed_pattern: true, speed_limit_kmh: 80}, fires: lower_speed_limit.80_to_70}
      - {given: {speed_pattern: true, pedestrian_pattern: false, speed_limit_kmh: 100}, fires: lower_speed_limit.100_to_80}
      - {given: {pedestrian_pattern: true, speed_limit_kmh: 100}, fires: lower_speed_limit.100_to_70}

  - id: speed.settlement
    source: {document: mr-2000, clause: "table 6.1, row 1.8.11"}
    judgement: true
    when:
      settlement: true
      any:
        - {deficiency: [speed_unsuited, pedestrian_hits_repeat]}
        - {deficiency: pedestrian_harm, pedestrian_crashes: {at_least: 2}}
    unless:
      speed_limit_kmh: {below: 60}
      street: true
    propose: settlement_speed_limit
    because:
      en: Lower speeds leave time to stop for people on the road.
      ru: Меньшая скорость оставляет время остановиться перед человеком на дороге.
    examples:
      - {given: {settlement: true, pedestrian_pattern: true}, fires: true}
      - {given: {settlement: true, pedestrian_pattern: true, speed_limit_kmh: 40}, fires: false}
