# Junctions, level crossings and bridges.
format_version: 1
rules:
  - id: review.junction-sight
    source: {document: gai-1976, clause: "2.3.5, 2.3.9, 4.2.5, 6.2"}
    judgement: true
    when: {at_junction: true, any: [{junction_sight_m: {at_most: 60}}, {sight_m: {below: norm_sight_m}}]}
    remark:
      en: Too little sight at a junction
      ru: Ограниченная видимость на пересечении
    because:
      en: Sight is below the norm along the road, or at most 60 m from the side road.
      ru: Видимость вдоль дороги ниже нормы либо с примыкающей дороги не превышает 60 м.
    remedy:
      en: Clear the sight triangle, or move the junction.
      ru: Расчистить треугольник видимости или перенести пересечение.
    examples:
      - {given: {junction: t, junction_sight_m: 60}, fires: true}
      - {given: {junction: t, junction_sight_m: 61}, fires: false}

  - id: review.junction-radius
    source: {document: gai-1976, clause: "2.3.8, 4.2.5"}
    when: {any: [{category: [Ia, Ib, II], junction_radius_m: {below: 25}}, {category: III, junction_radius_m: {below: 20}}, {junction_radius_m: {below: 15}}]}
    remark:
      en: Turning radius too small for lorries
      ru: Радиус закругления мал для автопоездов
    because:
      en: It is {junction_radius_m} m; categories I-II need 25, III 20, and others 15.
      ru: Радиус {junction_radius_m} м; нужно 25 м для I–II категорий, 20 м для III и 15 м для остальных.
    remedy:
      en: Enlarge the turning radii.
      ru: Увеличить радиусы закруглений.
    examples:
      - {given: {category: III, junction_radius_m: 19}, fires: true}
      - {given: {category: III, junction_radius_m: 20}, fires: false}

  - id: review.junction-on-grade
    source: {document: gai-1976, clause: "4.2.5"}
    when: {at_junction: true, steepness_permille: {above: 40}}
    remark:
      en: A junction on a grade of over 40‰
      ru: Пересечение на уклоне более 40‰
    because:
      en: The grade is {steepness_permille}‰.
      ru: Уклон {steepness_permille}‰.
    remedy:
      en: Ease the approaches, or move the junction.
      ru: Смягчить уклон на подходах или перенести пересечение.
    examples:
      - {given: {junction: t, grade_permille: -41}, fires: true}
      - {given: {junction: t, grade_permille: 40}, fires: false}

  - id: review.junction-on-crest
    source: {document: gai-1976, clause: "4.2.5"}
    when: {at_junction: true, crest: true}
    remark:
      en: A junction on a crest
      ru: Пересечение на выпуклой кривой
    because:
      en: That is allowed only as an exception.
      ru: Это допускается лишь в исключительных случаях.
    remedy:
      en: Move the junction.
      ru: Перенести пересечение.
    examples:
      - {given: {junction: t, crest: true}, fires: true}
      - {given: {junction: t, crest: false}, fires: false}

  - id: review.junction-obstacles
    source: {document: gai-1976, clause: "4.2.5"}
    when: {at_junction: true, any: [{category: [Ia, Ib, II, III], building_distance_m: {below: 25}}, {building_distance_m: {below: 15}}]}
    remark:
      en: Buildings or trees too near a junction
      ru: Застройка или насаждения слишком близко к пересечению
    because:
      en: They stand {building_distance_m} m away; categories I-III need 25, and others 15.
      ru: До них {building_distance_m} м; нужно 25 м для I–III категорий и 15 м для остальных.
    remedy:
      en: Clear the strip beside the road.
      ru: Освободить придорожную полосу.
    examples:
      - {given: {junction: t, category: II, building_distance_m: 20}, fires: true}
      - {given: {junction: t, category: IV, building_distance_m: 20}, fires: false}

  - id: review.skew-junction
    source: {document: gai-1976, clause: "4.2.5"}
    judgement: true
    when: {junction_angle_deg: {below: 70}}
    remark:
      en: A junction far from a right angle
      ru: Угол пересечения далёк от прямого
    because:
      en: The angle is {junction_angle_deg}°.
      ru: Угол {junction_angle_deg}°.
    remedy:
      en: Bring the side road in nearly square.
      ru: Подвести второстепенную дорогу под углом, близким к прямому.
    examples:
      - {given: {junction_angle_deg: 60}, fires: true}
      - {given: {junction_angle_deg: 70}, fires: false}

  - id: review.roundabout
    source: {document: gai-1976, clause: "4.2.5"}
    when: {junction: [t, cross, at_grade], side_share_pct: {at_least: 44.44, at_most: 55.56}}
    remark:
      en: Near-equal flows meet without a roundabout
      ru: Близкие по интенсивности потоки пересекаются не по кольцу
    because:
      en: They are {aadt} and {side_aadt} vehicles a day, within 20% of each other.
      ru: Интенсивности {aadt} и {side_aadt} авт./сут различаются не более чем на 20%.
    remedy:
      en: Consider a roundabout.
      ru: Рассмотреть кольцевое пересечение.
    examples:
      - {given: {junction: cross, aadt: 5000, side_aadt: 4000}, fires: true}
      - {given: {junction: cross, aadt: 5000, side_aadt: 3900}, fires: false}

  - id: review.no-islands
    source: {document: gai-1976, clause: "5.2"}
    judgement: true
    when: {at_junction: true, channelised: none, category: [Ia, Ib, II, III]}
    remark:
      en: A junction with no guide islands
      ru: Пересечение без направляющих островков
    because:
      en: The road is of category {category}.
      ru: Дорога {category} категории.
    remedy:
      en: Consider islands and widening.
      ru: Рассмотреть устройство островков и уширений.
    examples:
      - {given: {junction: t, channelised: none, category: II}, fires: true}
      - {given: {junction: t, channelised: raised, category: II}, fires: false}

  - id: review.no-speed-change-lanes
    source: {document: gai-1976, clause: "4.2.6"}
    when: {speed_change_lanes: missing}
    remark:
      en: No speed-change lanes
      ru: Нет переходно-скоростных полос
    because:
      en: The table says that they are needed and missing.
      ru: По таблице они нужны, но отсутствуют.
    remedy:
      en: Add speed-change lanes.
      ru: Устроить переходно-скоростные полосы.
    examples:
      - {given: {speed_change_lanes: missing}, fires: true}
      - {given: {speed_change_lanes: present}, fires: false}

  - id: review.side-road-unpaved
    source: {document: gai-1976, clause: "5.2, 6.2"}
    when: {side_road: [unpaved, short_paving]}
    remark:
      en: A side road lacks its paving
      ru: Съезд не имеет твёрдого покрытия нужной длины
    because:
      en: "Its state is: {side_road}."
      ru: "Состояние: {side_road}."
    remedy:
      en: Pave it, so that no mud is carried onto the road.
      ru: Устроить покрытие, чтобы на дорогу не заносилась грязь.
    examples:
      - {given: {side_road: unpaved}, fires: true}
      - {given: {side_road: compliant}, fires: false}

  - id: review.level-crossing
    source: {document: gai-1976, clause: "4.2.7"}
    when: {at_rail: true, category: [Ia, Ib, II, III]}
    remark:
      en: A level crossing on a road of category I to III
      ru: Переезд в одном уровне на дороге I–III категории
    because:
      en: The road is of category {category}.
      ru: Дорога {category} категории.
    remedy:
      en: Cross the railway at another level.
      ru: Устроить пересечение в разных уровнях.
    examples:
      - {given: {rail_crossing: gates, category: III}, fires: true}
      - {given: {rail_crossing: gates, category: IV}, fires: false}

  - id: review.train-sight
    source: {document: gai-1976, clause: "4.2.7"}
    when: {rail_crossing: [unprotected, stop_sign, signals], rail_sight_m: {below: 400}}
    remark:
      en: A train is seen too late
      ru: Недостаточная видимость поезда
    because:
      en: It is seen {rail_sight_m} m away, against 400 m.
      ru: Поезд виден за {rail_sight_m} м при норме 400 м.
    remedy:
      en: Clear the view, or guard the crossing.
      ru: Обеспечить видимость или сделать переезд охраняемым.
    examples:
      - {given: {rail_crossing: unprotected, rail_sight_m: 399}, fires: true}
      - {given: {rail_crossing: gates, rail_sight_m: 100}, fires: false}

  - id: review.level-crossing-layout
    source: {document: gai-1976, clause: "4.2.7"}
    when: {at_rail: true, any: [{steepness_permille: {above: 30}}, {rail_angle_deg: {below: 60}}]}
    remark:
      en: A steep or skew level crossing
      ru: Переезд на уклоне или под острым углом
    because:
      en: The approach may be at most 30‰, and the angle no less than 60°.
      ru: Уклон на подходе должен быть не более 30‰, угол — не менее 60°.
    remedy:
      en: Rebuild the approaches.
      ru: Перестроить подходы.
    examples:
      - {given: {rail_crossing: gates, rail_angle_deg: 59}, fires: true}
      - {given: {rail_crossing: gates, rail_angle_deg: 60, grade_permille: 30}, fires: false}

  - id: review.narrow-bridge
    source: {document: gai-1976, clause: "2.3.10"}
    judgement: true
    when: {bridge_margin_m: {below: 1}}
    remark:
      en: A narrow bridge on a wide road
      ru: Узкий мост при широкой проезжей части
    because:
      en: It is {bridge_width_m} m wide, for a carriageway of {carriageway_m} m.
      ru: Габарит {bridge_width_m} м при проезжей части {carriageway_m} м.
    remedy:
      en: Widen the bridge.
      ru: Уширить мост.
    examples:
      - {given: {bridge_width_m: 7, carriageway_m: 7}, fires: true}
      - {given: {bridge_width_m: 9, carriageway_m: 7}, fires: false}
