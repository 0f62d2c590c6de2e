# Plan, profile and sight. A "small" radius is one below the basic radius of 4.2.1.
format_version: 1
rules:
  - id: review.curve-after-straight
    source: {document: gai-1976, clause: "2.3.1"}
    judgement: true
    when: {curve_radius_m: {below: basic_radius_m}, straight_before_km: {at_least: 3}}
    remark:
      en: Small radius at the end of a long straight
      ru: Кривая малого радиуса в конце длинной прямой
    because:
      en: A radius of {curve_radius_m} m follows {straight_before_km} km of straight, in one direction or both.
      ru: Радиус {curve_radius_m} м после прямой длиной {straight_before_km} км, в одном или обоих направлениях.
    remedy:
      en: Enlarge the radius, or lead into it with gentler curves.
      ru: Увеличить радиус или подвести к кривой более пологими кривыми.
    examples:
      - {given: {curve_radius_m: 300, basic_radius_m: 600, straight_before_km: 3}, fires: true}
      - {given: {curve_radius_m: 300, basic_radius_m: 600, straight_before_km: 2}, fires: false}

  - id: review.curve-after-descent
    source: {document: gai-1976, clause: "2.3.1"}
    judgement: true
    when: {curve_radius_m: {below: basic_radius_m}, descent_before_m: {at_least: 500}}
    remark:
      en: Small radius at the foot of a long descent
      ru: Кривая малого радиуса в конце затяжного спуска
    because:
      en: A radius of {curve_radius_m} m ends a descent of {descent_before_m} m.
      ru: Радиус {curve_radius_m} м в конце спуска длиной {descent_before_m} м.
    remedy:
      en: Enlarge the radius, or ease the descent.
      ru: Увеличить радиус или смягчить уклон.
    examples:
      - {given: {curve_radius_m: 300, basic_radius_m: 600, descent_before_m: 500}, fires: true}
      - {given: {curve_radius_m: 600, basic_radius_m: 600, descent_before_m: 900}, fires: false}

  - id: review.long-straight
    source: {document: gai-1976, clause: "2.3.2, 5.2"}
    when: {straight_km: {above: 5}}
    remark:
      en: Overlong straight
      ru: Слишком длинная прямая
    because:
      en: It runs {straight_km} km; 4 to 5 km is the most.
      ru: Её длина {straight_km} км при допустимых 4–5 км.
    remedy:
      en: Break the straight with curves of large radius.
      ru: Разбить прямую кривыми большого радиуса.
    examples:
      - {given: {straight_km: 5.1}, fires: true}
      - {given: {straight_km: 5}, fires: false}

  - id: review.sharp-among-gentle
    source: {document: gai-1976, clause: "2.3.3"}
    judgement: true
    when: {curve_radius_m: {below: basic_radius_m}, gentler_both_sides: {at_least: 2}}
    remark:
      en: Small radius between large ones
      ru: Кривая малого радиуса между кривыми больших радиусов
    because:
      en: Both next curves are at least {gentler_both_sides} times gentler than its {curve_radius_m} m.
      ru: Радиусы обеих соседних кривых не менее чем в {gentler_both_sides} раза больше её радиуса {curve_radius_m} м.
    remedy:
      en: Even out the radii.
      ru: Выровнять радиусы.
    examples:
      - {given: {curve_radius_m: 300, basic_radius_m: 600, gentler_both_sides: 2}, fires: true}
      - {given: {curve_radius_m: 300, basic_radius_m: 600, gentler_both_sides: 1}, fires: false}

  - id: review.curve-behind-crest
    source: {document: gai-1976, clause: "2.3.4"}
    judgement: true
    when: {at_curve: true, near_crest: true}
    unless: {crest: true}
    remark:
      en: A turn just beyond a crest
      ru: Поворот сразу за выпуклой кривой
    because:
      en: Drivers do not see where the road goes.
      ru: Водитель не видит, куда уходит дорога.
    remedy:
      en: Start the turn before the crest.
      ru: Начать поворот до вершины выпуклой кривой.
    examples:
      - {given: {curve: true, near_crest: true}, fires: true}
      - {given: {curve: true, near_crest: false}, fires: false}

  - id: review.sight-on-curve
    source: {document: gai-1976, clause: "2.3.5"}
    judgement: true
    when: {curve_radius_m: {below: basic_radius_m}, sight_m: {below: norm_sight_m}}
    remark:
      en: Too little sight on a small radius
      ru: Не обеспечена видимость на кривой малого радиуса
    because:
      en: Sight is {sight_m} m against {norm_sight_m} m.
      ru: Видимость {sight_m} м при норме {norm_sight_m} м.
    remedy:
      en: Clear or cut back the inside of the curve.
      ru: Расчистить или срезать внутреннюю сторону кривой.
    examples:
      - {given: {category: II, curve_radius_m: 300, basic_radius_m: 600, sight_m: 100}, fires: true}
      - {given: {category: II, curve_radius_m: 300, basic_radius_m: 600, sight_m: 250}, fires: false}

  - id: review.bridge-on-curve
    source: {document: gai-1976, clause: "2.3.11, 5.2"}
    judgement: true
    when: {curve_radius_m: {below: basic_radius_m}, near_bridge: true}
    remark:
      en: A bridge approached on a small radius
      ru: Подход к мосту на кривой малого радиуса
    because:
      en: The radius is {curve_radius_m} m.
      ru: Радиус {curve_radius_m} м.
    remedy:
      en: Set the bridge in the line of the route.
      ru: Подчинить положение моста общему направлению трассы.
    examples:
      - {given: {curve_radius_m: 300, basic_radius_m: 600, near_bridge: true}, fires: true}
      - {given: {curve_radius_m: 300, basic_radius_m: 600, near_bridge: false}, fires: false}

  - id: review.long-steep-grade
    source: {document: gai-1976, clause: "2.3.12"}
    judgement: true
    when: {steepness_permille: {above: 50}, grade_length_m: {above: 1000}}
    remark:
      en: A very long grade of over 50‰
      ru: Очень длинный уклон круче 50‰
    because:
      en: It is {steepness_permille}‰ on a grade {grade_length_m} m long.
      ru: Уклон {steepness_permille}‰ на подъёме длиной {grade_length_m} м.
    remedy:
      en: Ease or shorten the grade.
      ru: Смягчить или укоротить уклон.
    examples:
      - {given: {grade_permille: -60, grade_length_m: 1200}, fires: true}
      - {given: {grade_permille: 50, grade_length_m: 1200}, fires: false}

  - id: review.no-superelevation
    source: {document: gai-1976, clause: "2.3.13, 5.2"}
    when: {curve_radius_m: {below: basic_radius_m}, superelevation_permille: {at_most: 0}}
    remark:
      en: No superelevation on a small radius
      ru: Нет виража на кривой малого радиуса
    because:
      en: The radius is {curve_radius_m} m.
      ru: Радиус {curve_radius_m} м.
    remedy:
      en: Superelevate the curve.
      ru: Устроить вираж.
    examples:
      - {given: {curve_radius_m: 300, basic_radius_m: 600, superelevation_permille: 0}, fires: true}
      - {given: {curve_radius_m: 300, basic_radius_m: 600, superelevation_permille: 40}, fires: false}

  - id: review.uneven-radii
    source: {document: gai-1976, clause: "4.2.1"}
    when: {radius_ratio: {above: 1.3}}
    remark:
      en: Radii of neighbouring curves differ too much
      ru: Радиусы соседних кривых слишком различаются
    because:
      en: The next is {radius_ratio} times this one's {curve_radius_m} m; 1.3 is the most.
      ru: Радиус соседней кривой в {radius_ratio} раза больше этого ({curve_radius_m} м) при допустимых 1,3.
    remedy:
      en: Even out the radii.
      ru: Выровнять радиусы.
    examples:
      - {given: {radius_ratio: 1.31}, fires: true}
      - {given: {radius_ratio: 1.3}, fires: false}

  - id: review.radius-below-least
    source: {document: gai-1976, clause: "4.2.1"}
    when: {curve_radius_m: {below: least_radius_m}}
    remark:
      en: Radius below the least allowed
      ru: Радиус кривой меньше наименьшего допустимого
    because:
      en: It is {curve_radius_m} m against {least_radius_m} m.
      ru: Радиус {curve_radius_m} м при норме {least_radius_m} м.
    remedy:
      en: Enlarge the radius, or justify the departure (4.1).
      ru: Увеличить радиус или обосновать отступление (п. 4.1).
    examples:
      - {given: {curve_radius_m: 599, least_radius_m: 600}, fires: true}
      - {given: {curve_radius_m: 600, least_radius_m: 600}, fires: false}

  - id: review.radius-below-basic
    source: {document: gai-1976, clause: "4.2.1"}
    when: {curve_radius_m: {below: basic_radius_m}}
    remark:
      en: Radius below the basic one
      ru: Радиус кривой меньше основного
    because:
      en: It is {curve_radius_m} m against {basic_radius_m} m.
      ru: Радиус {curve_radius_m} м при основном {basic_radius_m} м.
    remedy:
      en: See that it has barriers, posts, warning signs and marking.
      ru: Предусмотреть ограждения, сигнальные столбики, предупреждающие знаки и разметку.
    examples:
      - {given: {curve_radius_m: 599, basic_radius_m: 600}, fires: true}
      - {given: {curve_radius_m: 600, basic_radius_m: 600}, fires: false}

  - id: review.short-sight
    source: {document: gai-1976, clause: "4.2.2, 6.2"}
    when: {any: [{sight_m: {below: 450}}, {profile_sight_m: {below: 450}}]}
    remark:
      en: Sight below 450 m
      ru: Видимость менее 450 м
    because:
      en: The plan and profile should give at least that.
      ru: План и профиль должны обеспечивать не меньшую видимость.
    remedy:
      en: Enlarge the radii, or clear what blocks the view.
      ru: Увеличить радиусы или убрать препятствия обзору.
    examples:
      - {given: {profile_sight_m: 449}, fires: true}
      - {given: {sight_m: 450}, fires: false}

  - id: review.sharp-crest
    source: {document: gai-1976, clause: "4.2.2"}
    when: {crest_radius_m: {below: least_crest_radius_m}}
    remark:
      en: Crest radius below the least allowed
      ru: Радиус выпуклой кривой меньше допустимого
    because:
      en: It is {crest_radius_m} m against {least_crest_radius_m} m.
      ru: Радиус {crest_radius_m} м при норме {least_crest_radius_m} м.
    remedy:
      en: Enlarge the radius of the crest.
      ru: Увеличить радиус выпуклой кривой.
    examples:
      - {given: {crest_radius_m: 9000, least_crest_radius_m: 10000}, fires: true}
      - {given: {crest_radius_m: 10000, least_crest_radius_m: 10000}, fires: false}

  - id: review.no-climbing-lane
    source: {document: gai-1976, clause: "4.2.4, 5.2"}
    when: {climbing_lane: false, any: [{steepness_permille: {above: 30}, grade_length_m: {above: 1000}}, {steepness_permille: {above: 40}, grade_length_m: {at_least: 500}}]}
    remark:
      en: No climbing lane
      ru: Нет дополнительной полосы на подъём
    because:
      en: The climb is {steepness_permille}‰ over {grade_length_m} m.
      ru: Подъём {steepness_permille}‰ длиной {grade_length_m} м.
    remedy:
      en: Add a lane for slow vehicles.
      ru: Устроить полосу для тихоходного транспорта.
    examples:
      - {given: {climbing_lane: false, grade_permille: 45, grade_length_m: 500}, fires: true}
      - {given: {climbing_lane: false, grade_permille: 35, grade_length_m: 1000}, fires: false}

  - id: review.no-escape-lane
    source: {document: gai-1976, clause: "4.2.4"}
    when: {terrain: mountain, category: [II, III], steepness_permille: {above: 60}, grade_length_m: {above: 3000}, escape_lane: false}
    remark:
      en: No escape lane on a mountain descent
      ru: Нет аварийного съезда на горном спуске
    because:
      en: The descent is {steepness_permille}‰ over {grade_length_m} m.
      ru: Спуск {steepness_permille}‰ длиной {grade_length_m} м.
    remedy:
      en: Build an escape lane at its foot.
      ru: Устроить аварийный съезд в конце спуска.
    examples:
      - {given: {terrain: mountain, category: II, grade_permille: 65, grade_length_m: 3100, escape_lane: false}, fires: true}
      - {given: {terrain: mountain, category: II, grade_permille: 60, grade_length_m: 3100, escape_lane: false}, fires: false}

  - id: review.crash-coefficient
    source: {document: gai-1976, clause: "5.2, appendix 1"}
    when: {any: [{new_road: true, crash_coefficient: {at_least: 15}}, {crash_coefficient: {at_least: 25}}]}
    remark:
      en: Crash coefficient at or past its limit
      ru: Коэффициент аварийности у предела или выше
    because:
      en: It is {crash_coefficient}; the limit is 15 to 20 for a new road, and 25 to 40 for a rebuilt one.
      ru: Он равен {crash_coefficient}; предел — 15–20 для новой дороги и 25–40 при реконструкции.
    remedy:
      en: Redesign the stretch, starting with its largest partial coefficients.
      ru: Перепроектировать участок, начав с наибольших частных коэффициентов.
    examples:
      - {given: {new_road: true, crash_coefficient: 15}, fires: true}
      - {given: {new_road: false, crash_coefficient: 24}, fires: false}

  - id: review.safety-coefficient
    source: {document: gai-1976, clause: "5.2, appendix 1"}
    when: {any: [{new_road: true, safety_coefficient: {below: 0.8}}, {safety_coefficient: {below: 0.6}}]}
    remark:
      en: Safety coefficient below its limit
      ru: Коэффициент безопасности ниже допустимого
    because:
      en: It is {safety_coefficient}; the limit is 0.8 for a new road, and 0.6 for a rebuilt one.
      ru: Он равен {safety_coefficient}; предел — 0,8 для новой дороги и 0,6 при реконструкции.
    remedy:
      en: Redesign the stretch, so that speed changes gently.
      ru: Перепроектировать участок, чтобы скорость менялась плавно.
    examples:
      - {given: {new_road: true, safety_coefficient: 0.79}, fires: true}
      - {given: {new_road: false, safety_coefficient: 0.6}, fires: false}
