# What table 6.1 leaves unsaid about its measures. An entry for a measure serves all its variants.
# capital: the class of work (5.4.2). element: the work covers that whole element, and acts over its zone (table 6.2).
# targets: crash tags that the measure prevents (6.1.4); with none, it acts on all. With no such crash within its reach
# the measure is listed and no effect is claimed.
# movement: a pedestrian who is known to have done anything else (vocabulary/kinds.yaml) is not such a crash.
# A record that does not tell counts for both movements. With a fitting crash in reach, the measure claims its
# study's figure, which is for all pedestrians.
# covers: where the work lies on such an element, it is built over all of the element's zone.
# run: the work is continuous. No piece is shorter than `least_m`, and gaps up to `gap_m` are closed, wherever nothing
# that is known of the road speaks against it. spot_m: it is one thing, put where its crashes gather, and acts this far.
# optional: it is listed, and enters no package until the option `allow` names it.
source:
  document: blackspot
  clause: ""
  status: estimate
  reason:
    en: The class of each work, its least length, and the kinds of crash that it prevents, are our judgement.
    ru: Капитальность работ, их наименьшая протяжённость и виды ДТП, которые они предотвращают, назначены нами.
# Half a curve cannot be realigned: work of these classes covers the whole element, wherever on it the fault lies.
built_whole: {curve: [repair, reconstruction], bridge: [repair, reconstruction], grade: [reconstruction]}
# Work on an element may be forced only where there is one, unless the work itself can make it.
can_be_made: [crossing]
# Where the road leaves a `run` less than this share of its least length, that piece is dropped, unless a survey calls for it.
shortest_share: 0.5
# What is offered at a place on the statutory list where the rules propose nothing that could be built.
last_resort: danger_panel
measures:
  realign_curve: {capital: reconstruction, element: curve}
  superelevate: {capital: repair, element: curve}
  clear_curve_sight: {capital: maintenance, element: curve}
  curve_island: {capital: repair, element: curve, targets: [collision]}
  curve_barrier: {capital: maintenance, element: curve, targets: [off_road, obstacle]}
  curve_delineators: {capital: maintenance, element: curve, targets: [off_road, obstacle, collision]}
  curve_signs: {capital: maintenance, element: curve, targets: [off_road, obstacle, collision]}
  curve_signs_and_delineators: {capital: maintenance, element: curve, targets: [off_road, obstacle, collision]}
  curve_marking_and_signs: {capital: maintenance, element: curve, targets: [off_road, obstacle, collision]}
  climbing_lane: {capital: reconstruction, element: grade}
  crest_line: {capital: maintenance, targets: [collision]}
  descent_barrier: {capital: maintenance, element: grade, targets: [off_road, obstacle]}
  widen: {capital: repair}
  widen_6_to_7: {capital: repair}
  widen_7_to_9: {capital: repair}
  widen_7_to_11: {capital: reconstruction}
  lanes_2_to_3: {capital: reconstruction}
  lanes_2_to_4: {capital: reconstruction}
  lanes_4_to_6: {capital: reconstruction}
  reshape_shoulder: {capital: repair, targets: [off_road, obstacle, parked, pedestrian]}
  widen_shoulder_2: {capital: repair}
  widen_shoulder_1_5: {capital: repair}
  widen_shoulder_1: {capital: repair}
  widen_shoulder: {capital: repair}
  build_shoulder_1: {capital: repair}
  build_shoulder_2: {capital: repair}
  build_shoulder_2_75: {capital: repair}
  build_median: {capital: reconstruction, targets: [collision], run: {least_m: 1000, gap_m: 1000}}
  channelise.cross: {capital: repair, element: junction, targets: [collision]}
  channelise.t: {capital: repair, element: junction, targets: [collision]}
  channelise.signals: {capital: repair, element: junction, targets: [collision]}
  channelise.painted_islands: {capital: maintenance, element: junction, targets: [collision]}
  channelise.raised_islands: {capital: repair, element: junction, targets: [collision]}
  junction_marking: {capital: maintenance, element: junction}
  speed_change_lanes: {capital: repair, element: junction, targets: [collision]}
  junction_signs.warning: {capital: maintenance, element: junction, targets: [collision]}
  junction_signs.stop: {capital: maintenance, element: junction, targets: [collision]}
  close_accesses: {capital: maintenance, targets: [collision]}
  roundabout: {capital: reconstruction, element: junction, targets: [collision]}
  signals: {capital: repair, element: junction, targets: [collision, pedestrian]}
  widen_junction: {capital: repair, element: junction, targets: [collision]}
  junction_shoulders: {capital: repair, element: junction}
  rail_stop_sign: {capital: maintenance, element: rail}
  rail_fences: {capital: maintenance, element: rail}
  rail_gates: {capital: repair, element: rail}
  rest_area: {capital: repair, targets: [parked, off_road]}
  rest_area_lanes: {capital: repair, element: parking, targets: [collision, parked]}
  move_bus_stop: {capital: repair, element: stop, targets: [pedestrian, parked, collision]}
  bus_bay: {capital: repair, element: stop, targets: [pedestrian, parked, collision]}
  bus_bay_and_lanes: {capital: repair, element: stop, targets: [pedestrian, parked, collision]}
  warning_signs: {capital: maintenance}
  speed_limit: {capital: maintenance, run: {least_m: 600, gap_m: 1000}}
  lower_speed_limit: {capital: maintenance, run: {least_m: 600, gap_m: 1000}}
  give_way_sign: {capital: maintenance, element: junction, targets: [collision]}
  stop_sign: {capital: maintenance, targets: [collision]}
  danger_panel: {capital: maintenance}
  centre_line: {capital: maintenance}
  edge_lines: {capital: maintenance}
  centre_and_edge_lines: {capital: maintenance}
  speed_change_marking: {capital: maintenance, element: junction, targets: [collision]}
  signs_and_marking: {capital: maintenance}
  barrier: {capital: maintenance, targets: [off_road, obstacle], run: {least_m: 600, gap_m: 300}}
  pole_barrier: {capital: maintenance, targets: [off_road, obstacle]}
  delineators: {capital: maintenance, targets: [off_road, obstacle, dark]}
  lighting: {capital: repair, targets: [dark], covers: [junction, rail], run: {least_m: 1000, gap_m: 500}}
  motorway_lighting: {capital: repair, targets: [dark], covers: [junction, rail], run: {least_m: 1000, gap_m: 500}}
  settlement_lighting: {capital: repair, targets: [dark], covers: [junction, rail], run: {least_m: 800, gap_m: 500}}
  settlement_widen: {capital: repair}
  settlement_shoulders: {capital: repair}
  settlement_dressing: {capital: repair}
  footway: {capital: repair, targets: [pedestrian], movement: along, run: {least_m: 600, gap_m: 500}}
  equip_crossing: {capital: maintenance, element: crossing, targets: [pedestrian], movement: crossing}
  cycle_path: {capital: repair, targets: [cyclist], run: {least_m: 600, gap_m: 500}}
  footbridge: {capital: reconstruction, element: crossing, targets: [pedestrian], movement: crossing}
  crossing_signals: {capital: repair, element: crossing, targets: [pedestrian], movement: crossing}
  settlement_parking: {capital: repair, element: parking, targets: [parked, pedestrian]}
  settlement_speed_limit: {capital: maintenance, run: {least_m: 600, gap_m: 1000}}
  pedestrian_fence: {capital: maintenance, targets: [pedestrian], movement: crossing, run: {least_m: 100, gap_m: 100}}
  zebra: {capital: maintenance, element: crossing, targets: [pedestrian], movement: crossing}
  bridge_barrier: {capital: repair, element: bridge, targets: [off_road, obstacle]}
  bridge_marking: {capital: maintenance, element: bridge, covers: [bridge]}
  dressing: {capital: repair}
  smooth_by_steps: {capital: repair}
  smooth: {capital: repair}
  resurface.two_lanes: {capital: repair}
  resurface.multilane: {capital: repair}
  patch: {capital: maintenance}
  reinforce_shoulder_1: {capital: repair, targets: [off_road, obstacle, parked, pedestrian]}
  reinforce_shoulder_full: {capital: repair, targets: [off_road, obstacle, parked, pedestrian]}
  reinforce_shoulder: {capital: repair, targets: [off_road, obstacle, parked, pedestrian]}
  patch_shoulder: {capital: maintenance}
  remove_masts: {capital: repair, targets: [obstacle, off_road]}
  remove_trees: {capital: maintenance, targets: [obstacle, off_road]}
  overhaul.two_lanes: {capital: maintenance}
  overhaul.three_lanes: {capital: maintenance}
  overhaul.four_lanes: {capital: maintenance}
  overhaul_and_dress.two_lanes: {capital: repair}
  overhaul_and_dress.three_lanes: {capital: repair}
  overhaul_and_dress.four_lanes: {capital: repair}
  overhaul_and_level.two_lanes: {capital: repair}
  overhaul_and_level.three_lanes: {capital: repair}
  overhaul_and_level.four_lanes: {capital: repair}
  overhaul_and_resurface.two_lanes: {capital: repair}
  overhaul_and_resurface.three_lanes: {capital: repair}
  overhaul_and_resurface.four_lanes: {capital: repair}
  widen_and_overhaul.6_to_7_5: {capital: reconstruction}
  widen_and_overhaul.7_5_to_9: {capital: reconstruction}
  widen_and_overhaul.7_to_11: {capital: reconstruction}
  widen_and_overhaul.14_to_17: {capital: reconstruction}
  ease_grade: {capital: reconstruction, element: grade}
  second_carriageway: {capital: reconstruction, targets: [collision], run: {least_m: 1000, gap_m: 1000}}
  widen_bridge: {capital: reconstruction, element: bridge}
  interchange: {capital: reconstruction, element: junction, targets: [collision]}
  rail_overpass: {capital: reconstruction, element: rail}
  bypass: {capital: reconstruction}
  rebuild.two_lanes: {capital: reconstruction, covers: [curve, grade]}
  rebuild.three_lanes: {capital: reconstruction, covers: [curve, grade]}
  rebuild.four_lanes: {capital: reconstruction, covers: [curve, grade]}
# Work with no row in table 6.1. It is listed, with no cost and no claimed effect.
actions:
  winter_service: {en: Clear snow and treat ice within the standard's times, ru: Обеспечить нормативные сроки снегоочистки и борьбы с гололёдом}
  remove_advertising: {en: Remove or move the advertising, ru: Убрать или перенести рекламу}
  repair_lighting: {en: Repair the lighting, ru: Восстановить освещение}
  repair_signals: {en: Repair the signals and clear the view of them, ru: Восстановить работу и видимость светофора}
  repair_barrier: {en: Repair the barriers and their reflectors, ru: Отремонтировать ограждения и световозвращатели}
  correct_signs: {en: Bring the signs into line with the traffic scheme, ru: Привести знаки в соответствие с проектом организации движения}
  repair_equipment: {en: "Clean and repair signs, barriers and marking", ru: "Очистить и восстановить знаки, ограждения и разметку"}
  sign_road_works: {en: Have contractors sign their works, ru: Обеспечить обустройство мест производства работ}
  clear_obstruction: {en: Clear the obstructions, ru: Убрать препятствия}
  clear_sight: {en: Clear what blocks the view, ru: Устранить помехи видимости}
  repair_median: {en: Repair the median, ru: Привести в порядок разделительную полосу}
  repair_bridge: {en: "Repair the bridge's footways, barriers and approaches", ru: "Отремонтировать тротуары, ограждения и сопряжения моста"}
  repair_footway: {en: Repair and clear the footways, ru: Отремонтировать и очистить тротуары}
  widen_footway: {en: Widen the footways, ru: Уширить тротуары}
  repair_bus_stop: {en: Repair the bus stop, ru: Привести в порядок остановку}
  repair_parking: {en: Repair the parking area, ru: Привести в порядок стоянку}
  pave_side_road: {en: Pave and repair the side road entries, ru: Устроить или восстановить покрытие на съездах}
  repair_rail_crossing: {en: Have the level crossing brought to the standard, ru: Привести переезд в соответствие с требованиями}
  relocate_bus_stop: {en: Move the bus stop to where it is well seen, ru: Перенести остановку на участок с хорошей видимостью}
  stagger_bus_stops: {en: Stagger the opposite bus stops, ru: Сместить встречные остановки по ходу движения}
  guard_against_animals: {en: Consider animal fences or warning signs, ru: Рассмотреть ограждения от животных или предупреждающие знаки}
  survey_geometry: {en: "Measure widths, radii, grades and sight", ru: "Измерить ширину, радиусы, уклоны и видимость"}
  study_pedestrians: {en: Count where pedestrians walk and cross, ru: Обследовать пути движения пешеходов и места перехода}
  study_junction: {en: Count turning traffic and review the junction's layout and control, ru: "Измерить потоки на пересечении, проверить его планировку и регулирование"}
  ban_left_turn: {en: "Ban the left turn or U-turn (signs 3.18.2, 3.19) if it cannot have a lane and a signal phase, and there is a way round. Where it is banned already, block it or have it enforced", ru: "Запретить левый поворот или разворот (знаки 3.18.2, 3.19), если для него нельзя выделить полосу и фазу светофора, а объезд есть. Где запрет уже действует — перекрыть манёвр или запросить контроль"}
  review_crossing_signals: {en: "Check the crossing's amber time and the view of its signals, and ask the police to enforce them", ru: "Проверить на переходе длительность жёлтого сигнала и видимость светофора, запросить контроль Госавтоинспекции"}
  shorten_wait: {en: "Shorten pedestrians' wait, check that their green is long enough, and show a countdown", ru: "Сократить ожидание пешеходов, проверить длительность их зелёного сигнала и установить табло обратного отсчёта"}
  enforce_speed: {en: Measure speeds and ask the police to enforce the limit, ru: Измерить скорости и обратиться в Госавтоинспекцию за контролем скоростного режима}
  study_capacity: {en: Study how to add capacity, ru: Проработать повышение пропускной способности}
  even_out_adjacent: {en: Ease the transition on the adjacent stretch, ru: Выровнять условия движения на смежном участке}
  review_overtaking: {en: Check overtaking sight and no-overtaking zones, ru: Проверить видимость для обгона и зоны его запрещения}
  rural_pedestrian_works: {en: "Provide a safe crossing, and fences that lead to it", ru: "Устроить безопасный переход и ведущие к нему ограждения"}
  separate_cyclists: {en: Separate cyclists from traffic, ru: Отделить велосипедистов от транспорта}
  equip_parking: {en: Equip the parking area, ru: Оборудовать стоянку}
  review_geometry: {en: Treat the features with the largest partial crash coefficients, ru: Улучшить параметры с наибольшими частными коэффициентами аварийности}
  inspect_by_night: {en: "Inspect signs, marking and lighting by night", ru: "Проверить видимость знаков, разметки и освещение ночью"}
  review_upkeep: {en: "Review the upkeep of this stretch, since the same defect keeps returning", ru: "Пересмотреть содержание участка: один и тот же недостаток повторяется"}
  restore_fences: {en: Put up the pedestrian fences that the traffic scheme calls for, ru: "Установить пешеходные ограждения, предусмотренные проектом организации движения"}
  survey_at_weekend: {en: "Watch the traffic, parking and people on foot at a weekend", ru: "Обследовать движение, стоянку автомобилей и пути пешеходов в выходной день"}
