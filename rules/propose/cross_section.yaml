# Widening, lanes, the median and shoulders (table 6.1, 1.3, 1.8, 1.10.6, 2.1.5 and 2.2.2).
format_version: 1
rules:
  - id: widen.any
    source: {document: mr-2000, clause: "table 6.1, row 1.3.1.1"}
    when:
      deficiency: [carriageway_narrow, carriageway_narrows]
    unless:
      at_bridge: true
      lane_lost: true
      carriageway_m: {at_least: norm_carriageway_m}
    propose: widen
    because:
      en: Widening gives opposing vehicles room to pass.
      ru: Уширение даёт встречным автомобилям место для разъезда.
    examples:
      - {given: {category: Ib, lanes: 4, carriageway_m: 14}, fires: true}
      - {given: {category: II, lanes: 2, carriageway_m: 7.5}, fires: false}

  - id: widen.by-width
    source: {document: mr-2000, clause: "table 6.1, rows 1.3.1.2, 1.3.1.3"}
    when:
      deficiency: [carriageway_narrow, carriageway_narrows]
      lanes: 2
    unless:
      at_bridge: true
      lane_lost: true
      carriageway_m: {at_least: norm_carriageway_m}
    propose:
      widen_6_to_7: {carriageway_m: {at_least: 5, below: 6.5}}
      widen_7_to_9: {carriageway_m: {at_least: 6.5, below: 7.5}}
    because:
      en: The table has a row for widening from about {carriageway_m} m.
      ru: В таблице есть строка для уширения с ширины около {carriageway_m} м.
    examples:
      - {given: {category: III, lanes: 2, carriageway_m: 6}, fires: widen_6_to_7}
      - {given: {category: II, lanes: 2, carriageway_m: 7.2}, fires: widen_7_to_9}

  - id: widen.overloaded
    source: {document: mr-2000, clause: "table 6.1, rows 1.3.1.4, 2.1.5"}
    judgement: true
    when:
      deficiency: overloaded
      lanes: 2
      carriageway_m: {at_least: 6.5, at_most: 7.5}
    unless:
      at_bridge: true
    propose:
      widen_7_to_11: {}
      widen_and_overhaul.7_to_11: {deficiency: [surface_rough, pavement_defects, friction_low]}
    because:
      en: An overloaded carriageway of {carriageway_m} m gains room at 11.25 m.
      ru: Перегруженная проезжая часть шириной {carriageway_m} м получает запас при уширении до 11,25 м.
    examples:
      - {given: {category: II, lanes: 2, carriageway_m: 7, load: 0.8}, fires: widen_7_to_11}
      - {given: {category: II, lanes: 2, carriageway_m: 7, load: 0.8, friction: 0.2}, fires: widen_and_overhaul.7_to_11}

  - id: widen.settlement
    source: {document: mr-2000, clause: "table 6.1, row 1.8.2"}
    judgement: true
    when:
      settlement: true
      lanes: 2
      carriageway_m: {at_least: 7, at_most: 7.5}
      deficiency: [carriageway_narrow, overloaded, collisions_repeat]
    unless:
      at_bridge: true
    propose: settlement_widen
    because:
      en: At 9 m traffic can pass vehicles that stop or turn in the settlement.
      ru: При ширине 9 м поток объезжает остановившиеся и поворачивающие автомобили.
    examples:
      - {given: {settlement: true, lanes: 2, carriageway_m: 7.5, collision_pattern: true}, fires: true}
      - {given: {settlement: false, lanes: 2, carriageway_m: 7.5, collision_pattern: true}, fires: false}

  - id: widen.with-repair
    source: {document: mr-2000, clause: "table 6.1, row 2.1.5"}
    judgement: true
    when:
      deficiency: [carriageway_narrow, overloaded]
      any:
        - {deficiency: surface_rough}
        - {deficiency: pavement_defects}
        - {deficiency: friction_low}
    unless:
      at_bridge: true
    propose:
      widen_and_overhaul.6_to_7_5: {lanes: 2, carriageway_m: {at_least: 5, below: 6.5}}
      widen_and_overhaul.7_5_to_9: {lanes: 2, carriageway_m: {at_least: 7, at_most: 7.5}}
      widen_and_overhaul.14_to_17: {lanes: 4, carriageway_m: {at_least: 13.5, at_most: 15}}
    because:
      en: The carriageway of {carriageway_m} m is both too narrow and worn, so one job can widen and repair it.
      ru: "Проезжая часть шириной {carriageway_m} м и узка, и изношена: уширение можно совместить с ремонтом."
    examples:
      - {given: {category: III, lanes: 2, carriageway_m: 6, friction: 0.2}, fires: widen_and_overhaul.6_to_7_5}
      - {given: {category: II, lanes: 2, carriageway_m: 7.2, friction: 0.2}, fires: widen_and_overhaul.7_5_to_9}
      - {given: {category: Ib, lanes: 4, carriageway_m: 14, friction: 0.2}, fires: widen_and_overhaul.14_to_17}

  - id: lanes.add
    source: {document: mr-2000, clause: "table 6.1, row 1.3.2; table 4.1"}
    when:
      deficiency: overloaded
    propose:
      lanes_2_to_3: {lanes: 2}
      lanes_2_to_4: {lanes: 2}
      second_carriageway: {lanes: 2}
      lanes_4_to_6: {lanes: 4}
      study_capacity: {lanes: [1, 3, 5, 6, 7, 8]}
    because:
      en: More lanes bring the load of {load} down.
      ru: Дополнительные полосы снижают уровень загрузки {load}.
    examples:
      - {given: {category: II, load: 0.8, lanes: 2}, fires: lanes_2_to_3}
      - {given: {category: II, load: 0.8, lanes: 2}, fires: lanes_2_to_4}
      - {given: {category: II, load: 0.8, lanes: 2}, fires: second_carriageway}
      - {given: {category: II, load: 0.8, lanes: 4}, fires: lanes_4_to_6}
      - {given: {category: II, load: 0.8, lanes: 3}, fires: study_capacity}

  - id: median.build
    source: {document: mr-2000, clause: "table 6.1, row 1.3.4; table 4.1"}
    when:
      deficiency: median_missing
    propose: build_median
    because:
      en: A median keeps opposing streams apart.
      ru: Разделительная полоса разводит встречные потоки.
    examples:
      - {given: {lanes: 4, median: false}, fires: true}
      - {given: {lanes: 2, median: false}, fires: false}

  - id: shoulder.widen
    source: {document: mr-2000, clause: "table 6.1, row 1.3.3.5"}
    when:
      deficiency: [shoulder_narrow, shoulder_narrows]
    unless:
      at_bridge: true
      shoulder_m: {at_least: norm_shoulder_m}
    propose: widen_shoulder
    because:
      en: A wider shoulder gives room to stop and to recover.
      ru: Широкая обочина даёт место для остановки и возврата на дорогу.
    examples:
      - {given: {category: II, shoulder_m: 3.4}, fires: true}
      - {given: {category: II, shoulder_m: 3.75}, fires: false}

  - id: shoulder.widen-by
    source: {document: mr-2000, clause: "table 6.1, rows 1.3.3.2 to 1.3.3.4"}
    when:
      deficiency: shoulder_narrow
      shoulder_m: {above: 0}
    propose:
      widen_shoulder_1: {shoulder_shortfall_m: {at_least: 0.75, below: 1.25}}
      widen_shoulder_1_5: {shoulder_shortfall_m: {at_least: 1.25, below: 1.75}}
      widen_shoulder_2: {shoulder_shortfall_m: {at_least: 1.75, at_most: 2.25}}
    because:
      en: The shoulder lacks {shoulder_shortfall_m} m; the nearest row of the table is taken.
      ru: Обочине не хватает {shoulder_shortfall_m} м; принята ближайшая строка таблицы.
    examples:
      - {given: {category: II, shoulder_m: 2.8}, fires: widen_shoulder_1}
      - {given: {category: II, shoulder_m: 2.25}, fires: widen_shoulder_1_5}
      - {given: {category: II, shoulder_m: 1.75}, fires: widen_shoulder_2}

  - id: shoulder.build
    source: {document: mr-2000, clause: "table 6.1, rows 1.3.3.6 to 1.3.3.8"}
    judgement: true
    when:
      deficiency: shoulder_narrow
      shoulder_m: 0
    propose:
      build_shoulder_1: {category: [IV, V]}
      build_shoulder_2: {norm_shoulder_m: {at_most: 2}}
      build_shoulder_2_75: {norm_shoulder_m: {above: 2}}
    because:
      en: There is no shoulder at all. On a minor road even one metre helps.
      ru: Обочины нет совсем. На местной дороге помогает и один метр.
    examples:
      - {given: {category: V, shoulder_m: 0}, fires: build_shoulder_1}
      - {given: {category: IV, shoulder_m: 0}, fires: build_shoulder_2}
      - {given: {category: III, shoulder_m: 0}, fires: build_shoulder_2_75}

  - id: shoulder.reshape
    source: {document: mr-2000, clause: "table 6.1, row 1.3.3.1"}
    when:
      deficiency: shoulder_crossfall_off
    propose: reshape_shoulder
    because:
      en: Reshaping restores the shoulder to the norm.
      ru: Профилирование приводит обочину к норме.
    examples:
      - {given: {shoulder_crossfall_ok: false}, fires: true}

  - id: shoulder.reinforce
    source: {document: mr-2000, clause: "table 6.1, row 1.10.6.3"}
    when:
      deficiency: [shoulder_unreinforced, off_road_repeat]
    unless:
      shoulder_surface: reinforced
      at_bridge: true
    propose: reinforce_shoulder
    because:
      en: A firm shoulder lets a driver who leaves the carriageway recover.
      ru: Укреплённая обочина позволяет вернуться на проезжую часть.
    examples:
      - {given: {shoulder_surface: unreinforced}, fires: true}
      - {given: {off_road_pattern: true, shoulder_surface: reinforced}, fires: false}

  - id: shoulder.reinforce-by-width
    source: {document: mr-2000, clause: "table 6.1, rows 1.8.3, 1.10.6.1, 1.10.6.2"}
    when:
      deficiency: shoulder_unreinforced
    propose:
      reinforce_shoulder_1: {shoulder_surface: unreinforced, shoulder_m: {at_least: 1}}
      reinforce_shoulder_full: {shoulder_m: {at_least: norm_shoulder_m}}
      settlement_shoulders: {settlement: true}
    because:
      en: The table has rows for reinforcing one metre, the full width of a normal shoulder, and shoulders in a settlement.
      ru: В таблице есть строки для укрепления на 1 м, на всю нормативную ширину и в населённом пункте.
    examples:
      - {given: {shoulder_surface: unreinforced, shoulder_m: 2}, fires: reinforce_shoulder_1}
      - {given: {category: III, shoulder_surface: edge_only, shoulder_m: 2.5}, fires: reinforce_shoulder_full}
      - {given: {settlement: true, shoulder_surface: unreinforced}, fires: settlement_shoulders}

  - id: shoulder.patch
    source: {document: mr-2000, clause: "table 6.1, row 1.10.6.4"}
    when:
      deficiency: shoulder_defects
    propose: patch_shoulder
    because:
      en: Filling removes ruts and edge drops.
      ru: Подсыпка устраняет выбоины и занижение обочины.
    examples:
      - {given: {recorded_shoulder: 1}, fires: true}
