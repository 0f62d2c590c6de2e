# Limits of an operating road, and controls and works by its load. The excerpt has lost the loads of its four levels
# of comfort, so the bands of 6.2 stand for them.
format_version: 1
rules:
  - id: operation.rough
    source: {document: textbook, clause: "table 3.2"}
    when: {roughness_thk: {above: allowed_roughness_thk}}
    remark:
      en: Roughness past its limit
      ru: Ровность хуже предельно допустимой
    because:
      en: The reading is {roughness_thk} cm/km against {allowed_roughness_thk}.
      ru: Показание {roughness_thk} см/км при допустимых {allowed_roughness_thk}.
    remedy:
      en: Restore the evenness.
      ru: Восстановить ровность.
    examples:
      - {given: {roughness_thk: 140, allowed_roughness_thk: 130}, fires: true}
      - {given: {roughness_thk: 130, allowed_roughness_thk: 130}, fires: false}

  - id: operation.breaking-up
    source: {document: textbook, clause: "3.2"}
    when: {roughness_thk: {above: 500}}
    remark:
      en: The pavement is breaking up
      ru: Покрытие разрушается
    because:
      en: The reading is {roughness_thk} cm/km; above 500 the decay speeds up.
      ru: Показание {roughness_thk} см/км; свыше 500 разрушение прогрессирует.
    remedy:
      en: Repair it without delay.
      ru: Безотлагательно отремонтировать.
    examples:
      - {given: {roughness_thk: 501}, fires: true}
      - {given: {roughness_thk: 500}, fires: false}

  - id: operation.slippery
    source: {document: textbook, clause: "3.3"}
    when: {standard_friction: {below: 0.4}}
    remark:
      en: Friction below the operating limit
      ru: Сцепление ниже предельно допустимого
    because:
      en: It is {standard_friction}; the limit is 0.4 with a treaded tyre, and 0.3 with a smooth one.
      ru: Коэффициент {standard_friction}; предел — 0,4 для шины с протектором и 0,3 для гладкой.
    remedy:
      en: Check which tyre was used, and lay a surface dressing.
      ru: Уточнить, какой шиной выполнен замер, и устроить поверхностную обработку.
    examples:
      - {given: {standard_friction: 0.39}, fires: true}
      - {given: {standard_friction: 0.4}, fires: false}

  - id: operation.friction-for-conditions
    source: {document: textbook, clause: "table 3.4"}
    when: {standard_friction: {below: required_friction}}
    remark:
      en: Too little friction for the conditions
      ru: Сцепление недостаточно для условий движения
    because:
      en: It is {standard_friction} against {required_friction}.
      ru: Коэффициент {standard_friction} при требуемом {required_friction}.
    remedy:
      en: Lay a rough or draining surface.
      ru: Устроить шероховатое или дренирующее покрытие.
    examples:
      - {given: {standard_friction: 0.5, required_friction: 0.6}, fires: true}
      - {given: {standard_friction: 0.6, required_friction: 0.6}, fires: false}

  - id: operation.overloaded
    source: {document: textbook, clause: "table 4.5"}
    when: {load: {above: allowed_load}}
    remark:
      en: Load past its limit
      ru: Загрузка выше предельно допустимой
    because:
      en: The limit here is {allowed_load}.
      ru: Предел здесь — {allowed_load}.
    remedy:
      en: Rebuild the stretch, or manage its traffic.
      ru: Перестроить участок или изменить организацию движения.
    examples:
      - {given: {load: 0.71, allowed_load: 0.7}, fires: true}
      - {given: {load: 0.7, allowed_load: 0.7}, fires: false}

  - id: operation.mark-no-overtaking
    source: {document: textbook, clause: "5.2"}
    when: {crash_coefficient: {above: 10, at_most: 20}, layout: [two_lane, three_lane]}
    remark:
      en: Crash coefficient above 10
      ru: Коэффициент аварийности выше 10
    because:
      en: From 10 to 20, overtaking becomes a danger.
      ru: При значениях от 10 до 20 обгон становится опасным.
    remedy:
      en: Consider marking that forbids overtaking.
      ru: Рассмотреть разметку, запрещающую обгон.
    examples:
      - {given: {crash_coefficient: 11, layout: two_lane}, fires: true}
      - {given: {crash_coefficient: 10, layout: two_lane}, fires: false}

  - id: operation.sign-no-overtaking
    source: {document: textbook, clause: "5.2"}
    when: {crash_coefficient: {above: 20}}
    remark:
      en: Crash coefficient above 20
      ru: Коэффициент аварийности выше 20
    because:
      en: From 20 to 40, marking alone is not enough.
      ru: Начиная с 20–40 одной разметки недостаточно.
    remedy:
      en: Mark against overtaking, and consider signs that forbid it and limit speed.
      ru: Нанести разметку, запрещающую обгон, и рассмотреть знаки запрета обгона и ограничения скорости.
    examples:
      - {given: {crash_coefficient: 21}, fires: true}
      - {given: {crash_coefficient: 20}, fires: false}

  - id: operation.dangerous-junction
    source: {document: textbook, clause: "5.3"}
    when: {any: [{junction_danger: {above: 8}}, {new_road: true, junction: interchange, junction_danger: {above: 5}}]}
    remark:
      en: A dangerous junction
      ru: Опасное пересечение
    because:
      en: It has {junction_danger} crashes per 10 million vehicles; a design may have 8 at grade, and 5 at an interchange.
      ru: Показатель {junction_danger} ДТП на 10 млн автомобилей; в проекте допускается 8 в одном уровне и 5 в разных.
    remedy:
      en: Change its layout.
      ru: Изменить планировку пересечения.
    examples:
      - {given: {junction_danger: 8.1}, fires: true}
      - {given: {junction_danger: 8}, fires: false}

  - id: operation.controls-free
    source: {document: textbook, clause: "6.1"}
    judgement: true
    when: {load: {at_most: 0.2}}
    remark:
      en: Controls for free flow (level А)
      ru: Регулирование при свободном движении (уровень А)
    because:
      en: The load is at most 0.2, and crashes come from speed and inattention.
      ru: Загрузка не выше 0,2; ДТП вызваны скоростью и невнимательностью.
    remedy:
      en: Use centre and edge lines, posts, and signs of safe speeds.
      ru: Применять осевую и краевую разметку, столбики, знаки безопасной скорости.
    examples:
      - {given: {load: 0.2}, fires: true}
      - {given: {load: 0.21}, fires: false}

  - id: operation.controls-overtaking
    source: {document: textbook, clause: "6.1"}
    judgement: true
    when: {load: {above: 0.2, at_most: 0.5}}
    remark:
      en: Controls for flow with overtaking (level Б)
      ru: Регулирование при движении с обгонами (уровень Б)
    because:
      en: The load is 0.2 to 0.5, and crashes come from overtaking.
      ru: Загрузка 0,2–0,5; ДТП вызваны обгонами.
    remedy:
      en: Govern overtaking by marking and arrows, and repeat signs on the left.
      ru: Упорядочить обгоны разметкой и стрелами, дублировать знаки слева.
    examples:
      - {given: {load: 0.5}, fires: true}
      - {given: {load: 0.2}, fires: false}

  - id: operation.controls-dense
    source: {document: textbook, clause: "6.1"}
    judgement: true
    when: {load: {above: 0.5, at_most: 0.8}}
    remark:
      en: Controls for dense flow (level В)
      ru: Регулирование при плотном потоке (уровень В)
    because:
      en: The load is 0.5 to 0.8, and crashes come from misjudged gaps.
      ru: Загрузка 0,5–0,8; ДТП вызваны неверной дистанцией.
    remedy:
      en: Sign the following distance and safe speed, and repeat marking by signs.
      ru: Указывать дистанцию и безопасную скорость, дублировать разметку знаками.
    examples:
      - {given: {load: 0.8}, fires: true}
      - {given: {load: 0.5}, fires: false}

  - id: operation.controls-queued
    source: {document: textbook, clause: "6.1"}
    judgement: true
    when: {load: {above: 0.8}}
    remark:
      en: Controls for queues (level Г)
      ru: Регулирование при колонном движении (уровень Г)
    because:
      en: The load is above 0.8.
      ru: Загрузка выше 0,8.
    remedy:
      en: Use automatic control, variable signs over the road, and full channelisation.
      ru: Применять автоматическое управление, табло над дорогой и полное канализирование.
    examples:
      - {given: {load: 0.81}, fires: true}
      - {given: {load: 0.8}, fires: false}

  - id: operation.works-light
    source: {document: textbook, clause: "6.2"}
    when: {load: {at_most: 0.2}, at_curve: true}
    remark:
      en: Works on a curve under light load
      ru: Работы на кривой при малой загрузке
    because:
      en: The load is at most 0.2.
      ru: Загрузка не выше 0,2.
    remedy:
      en: Cut back for sight, superelevate and widen.
      ru: Устроить срезку видимости, вираж и уширение.
    examples:
      - {given: {load: 0.2, curve: true}, fires: true}
      - {given: {load: 0.3, curve: true}, fires: false}

  - id: operation.works-medium
    source: {document: textbook, clause: "6.2"}
    when: {load: {above: 0.2}, any: [{at_curve: true}, {at_junction: true}, {bridge_margin_m: {below: 1}}, {shoulder_surface: unreinforced}]}
    remark:
      en: Works at a bottleneck under medium load
      ru: Работы в узком месте при средней загрузке
    because:
      en: The load is above 0.2.
      ru: Загрузка выше 0,2.
    remedy:
      en: "As the place needs: widen the bridge, reinforce shoulders, enlarge the radius and sight, add speed-change lanes."
      ru: "По месту: уширить мост, укрепить обочины, увеличить радиус и видимость, устроить переходно-скоростные полосы."
    examples:
      - {given: {load: 0.3, junction: t}, fires: true}
      - {given: {load: 0.2, junction: t}, fires: false}

  - id: operation.works-heavy
    source: {document: textbook, clause: "6.2"}
    when: {load: {above: 0.5}, any: [{at_junction: true}, {at_grade: true}]}
    remark:
      en: Works at a junction or climb under heavy load
      ru: Работы на пересечении или подъёме при высокой загрузке
    because:
      en: The load is above 0.5.
      ru: Загрузка выше 0,5.
    remedy:
      en: Channelise the junction, or add a climbing lane.
      ru: Канализировать пересечение или устроить дополнительную полосу на подъём.
    examples:
      - {given: {load: 0.6, grade_permille: 45}, fires: true}
      - {given: {load: 0.5, grade_permille: 45}, fires: false}

  - id: operation.works-saturated
    source: {document: textbook, clause: "6.2"}
    when: {load: {above: 0.8}, at_curve: true}
    remark:
      en: Works on a curve near capacity
      ru: Работы на кривой при загрузке, близкой к пределу
    because:
      en: The load is above 0.8.
      ru: Загрузка выше 0,8.
    remedy:
      en: Realign the stretch with larger radii.
      ru: Перетрассировать участок с увеличением радиусов.
    examples:
      - {given: {load: 0.9, curve: true}, fires: true}
      - {given: {load: 0.8, curve: true}, fires: false}
