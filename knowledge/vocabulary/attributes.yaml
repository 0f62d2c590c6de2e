# What rules may test. `columns` are the columns of the roads table; `derived` are worked out from them.
# A column is a number within `range`, one of `codes`, or else yes/no.
# `of` names the element that a column describes: it is asked in a survey only where that element is.
# `ask: false` keeps a column out of surveys, because another column tells the same.
# `vague` is a code that says only that the element is there, so a survey still asks for more.
columns:
  category:
    name: {en: Category, ru: Категория}
    codes: {Ia: {en: Ia, ru: I-а}, Ib: {en: Ib, ru: I-б}, II: {en: II, ru: II}, III: {en: III, ru: III}, IV: {en: IV, ru: IV}, V: {en: V, ru: V}}
  lanes: {name: {en: Lanes, ru: Число полос}, range: [1, 12], whole: true}
  median: {name: {en: Median, ru: Разделительная полоса}}
  terrain:
    name: {en: Terrain, ru: Рельеф}
    codes: {flat: {en: flat, ru: равнинный}, hilly: {en: hilly, ru: холмистый}, mountain: {en: mountainous, ru: горный}}
  settlement: {name: {en: Settlement, ru: Населённый пункт}}
  development:
    name: {en: Roadside buildings, ru: Застройка}
    of: settlement
    codes:
      none: &none {en: none, ru: нет}
      service_roads: {en: "15-20 m away, with service roads", ru: "в 15-20 м, есть полосы местного движения"}
      footways: {en: "5-10 m away, with footways", ru: "в 5-10 м, есть тротуары"}
      close: {en: "within 5 m, no service roads", ru: "до 5 м, без полос местного движения"}
      close_no_footways: {en: "within 5 m, no footways", ru: "до 5 м, без тротуаров"}
  aadt: {name: {en: Traffic, ru: Интенсивность}, unit: {en: vehicles/day, ru: авт./сут}, range: [10, 400000]}
  load: {name: {en: Load level, ru: Уровень загрузки}, range: [0, 3]}
  design_speed_kmh: {name: {en: Design speed, ru: Расчётная скорость}, unit: &kmh {en: km/h, ru: км/ч}, range: [30, 150]}
  speed_limit_kmh: {name: {en: Speed limit, ru: Ограничение скорости}, unit: *kmh, range: [5, 130]}
  crash_coefficient: {name: {en: Final crash coefficient, ru: Итоговый коэффициент аварийности}, range: [0.01, 10000], ask: false}
  carriageway_m: {name: {en: Carriageway width, ru: Ширина проезжей части}, unit: &m {en: m, ru: м}, range: [2.5, 50]}
  shoulder_m: {name: {en: Shoulder width, ru: Ширина обочины}, unit: *m, range: [0, 10]}
  shoulder_surface:
    name: {en: Shoulder surface, ru: Укрепление обочин}
    codes:
      reinforced: {en: reinforced, ru: укреплены}
      edge_only: {en: reinforced at the edge only, ru: укреплена только кромка}
      unreinforced: {en: unreinforced, ru: не укреплены}
  shoulder_crossfall_ok: {name: {en: Shoulder crossfall meets the norm, ru: Поперечный уклон обочины в норме}}
  median_m: {name: {en: Median width, ru: Ширина разделительной полосы}, unit: *m, range: [0, 100]}
  grade_permille: {name: {en: Grade, ru: Продольный уклон}, unit: &permille {en: ‰, ru: ‰}, range: [-200, 200]}
  climbing_lane: {name: {en: Climbing lane, ru: Дополнительная полоса на подъём}, of: grade}
  crest: {name: {en: Crest, ru: Выпуклая вертикальная кривая}}
  curve: {name: {en: Curve, ru: Кривая в плане}}
  curve_radius_m: {name: {en: Curve radius, ru: Радиус кривой}, unit: *m, range: [10, 1000000]}
  superelevation_permille: {name: {en: Superelevation, ru: Уклон виража}, unit: *permille, range: [-60, 120], of: curve}
  sight_m: {name: {en: Stopping sight, ru: Видимость}, unit: *m, range: [5, 10000]}
  oncoming_sight_m: {name: {en: Oncoming sight, ru: Видимость встречного автомобиля}, unit: *m, range: [5, 10000]}
  embankment_m: {name: {en: Embankment height, ru: Высота насыпи}, unit: *m, range: [0, 100]}
  hazard_distance_m: {name: {en: "Distance to a railway, building, deep water or ravine", ru: "Расстояние до железной дороги, здания, водотока или оврага"}, unit: *m, range: [0, 10000]}
  roadside_obstacles:
    name: {en: Unguarded obstacles by the carriageway, ru: Неограждённые препятствия у проезжей части}
    codes: {none: *none, trees: {en: trees or posts, ru: деревья или столбы}, masts: {en: lighting masts, ru: опоры освещения}}
  friction: {name: {en: Friction coefficient, ru: Коэффициент сцепления}, range: [0.05, 1]}
  roughness_thk: {name: {en: Roughness by THK-2, ru: Ровность по ТХК-2}, unit: &cmkm {en: cm/km, ru: см/км}, range: [10, 2000]}
  roughness_pkrs: {name: {en: Roughness by PKRS-2U, ru: Ровность по ПКРС-2У}, unit: *cmkm, range: [50, 6000], ask: false}
  patch_gap_mm: {name: {en: Gap under a 3 m straightedge at patches, ru: Просвет под рейкой в местах заделки выбоин}, unit: {en: mm, ru: мм}, range: [0, 200]}
  pavement_upkeep:
    name: {en: Pavement upkeep, ru: Содержание покрытия}
    codes: &upkeep
      high: {en: high, ru: высокий}
      medium: {en: medium, ru: средний}
      acceptable: {en: acceptable, ru: допустимый}
      unacceptable: {en: unacceptable, ru: недопустимый}
  shoulder_upkeep: {name: {en: Shoulder upkeep, ru: Содержание обочин}, codes: *upkeep}
  equipment_upkeep: {name: {en: "Upkeep of signs, barriers and marking", ru: "Содержание знаков, ограждений и разметки"}, codes: *upkeep}
  winter_upkeep: {name: {en: Winter upkeep, ru: Зимнее содержание}, codes: *upkeep}
  marking_wear_pct: {name: {en: Marking wear, ru: Износ разметки}, unit: &pct {en: "%", ru: "%"}, range: [0, 100]}
  centre_line:
    name: {en: Centre line, ru: Осевая разметка}
    codes: &presence
      present: &present {en: present, ru: есть}
      missing: &missing {en: missing, ru: отсутствует}
      not_needed: &not_needed {en: not needed, ru: не требуется}
  edge_lines: {name: {en: Edge lines, ru: Краевая разметка}, codes: *presence}
  warning_signs: {name: {en: Warning signs, ru: Предупреждающие знаки}, codes: *presence}
  danger_panel: {name: {en: '"Crash site" panel', ru: Панно «аварийно-опасный участок»}}
  delineators: {name: {en: Delineators, ru: Направляющие устройства}, codes: *presence}
  barrier:
    name: {en: Barrier, ru: Ограждение}
    codes: {present: *present, damaged: {en: damaged, ru: повреждено}, missing: *missing, not_needed: *not_needed}
  lighting:
    name: {en: Lighting, ru: Освещение}
    codes:
      present: *present
      misaligned: {en: some lamps out of line, ru: отдельные светильники смещены}
      weak: {en: up to 15% below the norm, ru: ниже нормы до 15%}
      faulty: {en: faulty, ru: неисправно}
      missing: {en: missing where needed, ru: отсутствует в необходимом месте}
      none: *none
  lighting_shortfall_pct: {name: {en: Lighting below the norm by, ru: Освещённость ниже нормы на}, unit: *pct, range: [0, 100], of: lit, ask: false}
  lamps_lit_pct: {name: {en: Lamps lit, ru: Доля горящих ламп}, unit: *pct, range: [0, 100], of: lit, ask: false}
  junction:
    name: {en: Junction, ru: Пересечение}
    vague: at_grade
    codes:
      none: *none
      t: {en: T-junction, ru: примыкание}
      cross: {en: crossroads, ru: перекрёсток}
      roundabout: {en: roundabout, ru: кольцевое}
      interchange: {en: interchange, ru: в разных уровнях}
      at_grade: {en: "at grade, shape unknown", ru: "в одном уровне, схема неизвестна"}
  junction_control:
    name: {en: Junction control, ru: Регулирование на пересечении}
    of: junction
    codes:
      none: *none
      priority: {en: priority signs, ru: знаки приоритета}
      give_way: {en: give way, ru: уступи дорогу}
      stop: {en: STOP, ru: СТОП}
      signals: &signals {en: signals, ru: светофор}
  channelised:
    name: {en: Channelisation, ru: Канализирование}
    of: junction
    codes: {none: *none, painted: {en: painted islands, ru: островки разметкой}, raised: {en: raised islands, ru: приподнятые островки}}
  side_aadt: {name: {en: Side road traffic, ru: Интенсивность на второстепенной дороге}, unit: {en: vehicles/day, ru: авт./сут}, range: [0, 400000], of: junction}
  junction_sight_m: {name: {en: Sight from the side road, ru: Видимость с примыкающей дороги}, unit: *m, range: [0, 10000], of: junction}
  speed_change_lanes: {name: {en: Speed-change lanes, ru: Переходно-скоростные полосы}, codes: *presence, of: junction}
  speed_change_shortfall_pct: {name: {en: Speed-change lanes shorter than the norm by, ru: Переходно-скоростные полосы короче нормы на}, unit: *pct, range: [0, 100], of: junction}
  speed_change_upkeep: {name: {en: Upkeep of signs and marking of speed-change lanes, ru: Содержание знаков и разметки переходно-скоростных полос}, codes: *upkeep, of: junction}
  side_road:
    name: {en: Side road entries, ru: Съезды и въезды}
    of: junction
    codes:
      compliant: &compliant {en: meets the norms, ru: соответствует нормам}
      soft_shoulders: {en: shoulders unreinforced, ru: обочины не укреплены}
      short_paving: {en: paving too short, ru: покрытие короче нормы}
      unpaved: {en: unpaved, ru: без покрытия}
  side_road_upkeep: {name: {en: Upkeep of side road entries, ru: Содержание съездов и въездов}, codes: *upkeep, of: junction}
  informal_access: {name: {en: Informal accesses, ru: Неорганизованные съезды}}
  bridge: {name: {en: Bridge, ru: Мост}}
  bridge_width_m: {name: {en: Bridge width, ru: Габарит моста}, unit: *m, range: [2.5, 60], of: bridge}
  bridge_upkeep: {name: {en: Bridge upkeep, ru: Содержание моста}, codes: *upkeep, of: bridge}
  rail_crossing:
    name: {en: Level crossing, ru: Железнодорожный переезд}
    codes:
      none: *none
      unprotected: {en: unprotected, ru: нерегулируемый}
      stop_sign: {en: STOP sign, ru: знак СТОП}
      signals: *signals
      gates: {en: gates, ru: шлагбаум}
  rail_sight_m: {name: {en: Sight of a train, ru: Видимость поезда}, unit: *m, range: [0, 10000], of: rail}
  bus_stop:
    name: {en: Bus stop, ru: Автобусная остановка}
    vague: present
    codes:
      none: *none
      compliant: *compliant
      unseparated: {en: not separated from the lanes, ru: не отделена от полос движения}
      undersized: {en: bay too small, ru: площадка меньше нормы}
      no_bay: {en: no bay, ru: без заездного кармана}
      no_lanes: {en: no speed-change lanes, ru: без переходно-скоростных полос}
      not_staggered: {en: stops not staggered, ru: остановки не смещены}
      near_junction: {en: too close to a junction, ru: вблизи пересечения}
      present: &unassessed {en: "present, state unknown", ru: "есть, состояние неизвестно"}
  bus_stop_upkeep: {name: {en: Bus stop upkeep, ru: Содержание остановки}, codes: *upkeep, of: stop}
  footway:
    name: {en: Footway, ru: Тротуар}
    codes: {present: *present, narrow: {en: too narrow, ru: уже нормы}, missing: *missing, not_needed: *not_needed}
  footway_upkeep: {name: {en: Upkeep of footways and crossings, ru: Содержание тротуаров и переходов}, codes: *upkeep, of: settlement}
  pedestrian_crossing:
    name: {en: Pedestrian crossing, ru: Пешеходный переход}
    vague: present
    codes:
      none: *none
      missing: {en: missing where needed, ru: отсутствует в необходимом месте}
      unmarked: {en: "signs, but no zebra", ru: "знаки есть, разметки нет"}
      equipped: {en: signs and zebra, ru: знаки и разметка}
      signals: *signals
      grade_separated: {en: footbridge or subway, ru: в разных уровнях}
      present: *unassessed
  footbridge: {name: {en: Footbridge or subway required by the norms, ru: Переход в разных уровнях по нормам}, codes: *presence, of: crossing}
  pedestrian_fence: {name: {en: Pedestrian fence, ru: Пешеходное ограждение}, codes: *presence, of: settlement}
  cycle_path: {name: {en: Cycle path, ru: Велодорожка}, codes: *presence}
  cyclists_per_day: {name: {en: Cycles and mopeds a day, ru: Велосипедов и мопедов в сутки}, range: [0, 100000]}
  parking:
    name: {en: Parking or rest area, ru: Стоянка или площадка отдыха}
    codes:
      none: *none
      compliant: *compliant
      small: {en: too small, ru: вместимость ниже нормы}
      partial: {en: partly equipped, ru: оборудована частично}
      unequipped: {en: unequipped, ru: не оборудована}
      missing: {en: missing where needed, ru: отсутствует в необходимом месте}
  parking_upkeep: {name: {en: Parking area upkeep, ru: Содержание стоянки}, codes: *upkeep, of: parking}

derived:
  road_type:
    name: {en: Road type, ru: Тип дороги}
    codes:
      motorway: {en: motorway, ru: автомагистраль}
      divided: {en: multilane with a median, ru: многополосная с разделительной полосой}
      undivided: {en: multilane without a median, ru: многополосная без разделительной полосы}
      two_lane: {en: two-lane, ru: двухполосная}
  at_curve: {name: {en: On a curve, ru: На кривой в плане}}
  at_grade: {name: {en: On a grade, ru: На подъёме или спуске}}
  at_junction: {name: {en: At an at-grade junction, ru: На пересечении в одном уровне}}
  at_bridge: {name: {en: On a bridge, ru: На мосту}}
  at_rail: {name: {en: At a level crossing, ru: На железнодорожном переезде}}
  at_stop: {name: {en: At a bus stop, ru: У автобусной остановки}}
  at_crossing: {name: {en: At a pedestrian crossing, ru: На пешеходном переходе}}
  at_parking: {name: {en: At a parking area, ru: У стоянки}}
  at_lit: {name: {en: Lighting installed, ru: Освещение установлено}}
  lit_nearby: {name: {en: A card nearby shows that lighting exists, ru: По карточке поблизости освещение имеется}}
  adjacent: {name: {en: Stretch adjacent to the site, ru: Смежный участок}}
  curve_crashes: {name: {en: Crashes on the curve and in its zone, ru: ДТП на кривой и в зоне её влияния}, range: &count [0, 1000000], whole: true}
  grade_crashes: {name: {en: Crashes on the grade and in its zone, ru: ДТП на уклоне и в зоне его влияния}, range: *count, whole: true}
  junction_crashes: {name: {en: Crashes at the junction and in its zone, ru: ДТП на пересечении и в зоне его влияния}, range: *count, whole: true}
  bridge_crashes: {name: {en: Crashes on the bridge and in its zone, ru: ДТП на мосту и в зоне его влияния}, range: *count, whole: true}
  rail_crashes: {name: {en: Crashes at the level crossing, ru: ДТП на переезде}, range: *count, whole: true}
  junction_collisions: {name: {en: Collisions at the junction and in its zone, ru: Столкновения на пересечении и в зоне его влияния}, range: *count, whole: true}
  crossing_pedestrians: {name: {en: Pedestrians hit at the crossing, ru: Наезды на пешеходов в зоне перехода}, range: *count, whole: true}
  crashes: {name: {en: Crashes at the site, ru: ДТП на участке}, range: *count, whole: true}
  official: {name: {en: A site by law or by the official list, ru: Участок по закону или по официальному перечню}}
  trend:
    name: {en: Trend, ru: Тип участка}
    codes: {regressing: {en: regressing, ru: регрессирующий}, stable: {en: stable, ru: стабильный}, progressing: {en: progressing, ru: прогрессирующий}}
  danger:
    name: {en: Danger, ru: Степень опасности}
    codes: {low: {en: low, ru: малоопасный}, dangerous: {en: dangerous, ru: опасный}, very_dangerous: {en: very dangerous, ru: очень опасный}}
  yearly_spread: {name: {en: Difference between the worst and the best year, ru: Разница числа ДТП между худшим и лучшим годом}, range: *count, whole: true}
  rising_yearly: {name: {en: Crashes rise every year, ru: Число ДТП растёт ежегодно}}
  winter_defect_yearly: {name: {en: Poor winter upkeep recorded every year, ru: Недостатки зимнего содержания отмечены ежегодно}}
  steepness_permille: {name: {en: Steepness, ru: Крутизна уклона}, unit: *permille, range: &any [-1000000, 1000000]}
  grade_length_m: {name: {en: Length of the grade, ru: Длина подъёма}, unit: *m, range: *any}
  straight_km: {name: {en: Length of the straight, ru: Длина прямой}, unit: {en: km, ru: км}, range: *any}
  side_share_pct: {name: {en: Side road's share of the junction's traffic, ru: Доля второстепенной дороги в интенсивности на пересечении}, unit: *pct, range: *any}
  norm_carriageway_m: {name: {en: Norm of carriageway width, ru: Норма ширины проезжей части}, unit: *m, range: *any}
  norm_shoulder_m: {name: {en: Norm of shoulder width, ru: Норма ширины обочины}, unit: *m, range: *any}
  norm_radius_m: {name: {en: Least radius by the norm, ru: Наименьший радиус по норме}, unit: *m, range: *any}
  norm_grade_permille: {name: {en: Steepest grade by the norm, ru: Наибольший уклон по норме}, unit: *permille, range: *any}
  norm_sight_m: {name: {en: Norm of stopping sight, ru: Норма видимости}, unit: *m, range: *any}
  norm_oncoming_sight_m: {name: {en: Norm of oncoming sight, ru: Норма видимости встречного автомобиля}, unit: *m, range: *any}
  norm_superelevation_permille: {name: {en: Nearest superelevation within the norm, ru: Ближайший нормативный уклон виража}, unit: *permille, range: *any}
  shoulder_shortfall_m: {name: {en: Shoulder narrower than the norm by, ru: Обочина уже нормы на}, unit: *m, range: *any}
  superelevation_deviation_pct: {name: {en: Superelevation departs from the norm by, ru: Отклонение виража от нормы}, unit: *pct, range: *any}
  bridge_margin_m: {name: {en: Bridge wider than the carriageway by, ru: Габарит моста шире проезжей части на}, unit: *m, range: *any}
  roughness_excess_thk: {name: {en: Roughness above the high level by, ru: Ровность хуже высокого уровня на}, unit: *cmkm, range: *any}
  safe_speed_kmh: {name: {en: Speed that the geometry allows, ru: "Скорость, обеспеченная геометрией"}, unit: *kmh, range: *any}
  driving_conditions:
    name: {en: Driving conditions, ru: Условия движения}
    codes: {easy: {en: easy, ru: лёгкие}, hard: {en: hard, ru: затруднённые}, dangerous: {en: dangerous, ru: опасные}}
  carriageway_drop_m: {name: {en: Carriageway narrows by, ru: Сужение проезжей части}, unit: *m, range: *any}
  lane_lost: {name: {en: A lane ends, ru: Уменьшение числа полос}}
  shoulder_drop_m: {name: {en: Shoulder narrows by, ru: Сужение обочины}, unit: *m, range: *any}
  median_drop_m: {name: {en: Median narrows by, ru: Сужение разделительной полосы}, unit: *m, range: *any}
  median_lost: {name: {en: The median ends, ru: Переход на участок без разделительной полосы}}
  radius_after_straight_m: {name: {en: Radius after a long straight, ru: Радиус кривой после длинной прямой}, unit: *m, range: *any}
  radius_after_descent_m: {name: {en: Radius at the foot of a descent, ru: Радиус кривой в конце спуска}, unit: *m, range: *any}
  sight_after_straight_m: {name: {en: Limited sight after a long straight, ru: Ограниченная видимость после длинной прямой}, unit: *m, range: *any}
  bridge_step_m: {name: {en: Bridge wider than its approach by, ru: Мост шире подхода на}, unit: *m, range: *any}
  roughness_rise_thk: {name: {en: Roughness worsens by, ru: Ухудшение ровности}, unit: *cmkm, range: *any}
  friction_drop: {name: {en: Friction drops by, ru: Снижение коэффициента сцепления}, range: *any}
  mismatch_level:
    name: {en: Level of the mismatch with the site, ru: Уровень по сочетанию с участком концентрации}
    codes:  # also the codes of every `<attribute>_level` that tables 4.3 to 4.5 give
      high: {en: high, ru: высокий}
      medium: {en: medium, ru: средний}
      limit: {en: limit, ru: предельный}
      critical: {en: critical, ru: критический}
