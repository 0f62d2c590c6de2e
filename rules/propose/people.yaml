# Pedestrians, cyclists, bus stops, parking and settlements (table 6.1, 1.6, 1.8 and 2.2.6).
format_version: 1
rules:
  - id: footway.build
    source: {document: mr-2000, clause: "table 6.1, row 1.8.5; table 4.1"}
    when:
      settlement: true
      any:
        - {deficiency: footway_missing}
        - {deficiency: [pedestrian_hits_repeat, pedestrian_harm], walkers_nearby: {at_least: 1}}
    unless:
      footway: [present, narrow, not_needed]
      street: true  # most streets have footways, so crashes alone do not show that one is lacking
    propose: footway
    because:
      en: A footway takes pedestrians off the carriageway.
      ru: Тротуар уводит пешеходов с проезжей части.
    examples:
      - {given: {settlement: true, footway: missing}, fires: true}
      - {given: {settlement: true, pedestrian_pattern: true, walkers_nearby: 1}, fires: true}
      - {given: {settlement: true, pedestrian_pattern: true, walkers_nearby: 0}, fires: false}
      - {given: {settlement: true, pedestrian_pattern: true, walkers_nearby: 1, footway: present}, fires: false}

  - id: crossing.equip
    source: {document: mr-2000, clause: "table 6.1, rows 1.8.6, 1.8.13"}
    when:
      settlement: true
      at_crossing: true
    unless:  # a bare zebra on a fast or multilane road does harm
      lanes: {above: 2}
      road_type: [motorway, divided, undivided]
      speed_limit_kmh: {above: 60}
    assumes:
      attribute: lanes
      text: {en: the road has two lanes, ru: на дороге две полосы}
    propose:
      equip_crossing: {deficiency: crossing_unequipped, pedestrian_crossing: missing}
      zebra: {deficiency: [crossing_unequipped, marking_poor], pedestrian_crossing: [unmarked, present, equipped, signals]}
    because:
      en: A marked crossing shows drivers where to expect people.
      ru: Обозначенный переход показывает водителям, где ждать пешеходов.
    examples:
      - {given: {settlement: true, pedestrian_crossing: missing}, fires: equip_crossing}
      - {given: {settlement: true, pedestrian_crossing: unmarked}, fires: zebra}
      - {given: {settlement: true, pedestrian_crossing: equipped}, fires: false}
      - {given: {settlement: true, pedestrian_crossing: missing, lanes: 4}, fires: false}
      - {given: {settlement: true, pedestrian_crossing: unmarked, speed_limit_kmh: 70}, fires: false}

  - id: crossing.signals
    source: {document: mr-2000, clause: "table 6.1, row 1.8.9"}
    judgement: true
    when:
      settlement: true
      at_crossing: true
      any:
        - {deficiency: crossing_unsafe}
        - {deficiency: crossing_unequipped, lanes: {above: 2}}
        - {deficiency: crossing_unequipped, speed_limit_kmh: {above: 60}}
        - {deficiency: pedestrian_harm, crossing_pedestrians: {at_least: 1}, lanes: {above: 2}}
    unless:
      pedestrian_crossing: signals
      junction_control: signals
    propose: crossing_signals
    because:
      en: Signals give pedestrians their own time to cross.
      ru: Светофор выделяет пешеходам отдельное время для перехода.
    examples:
      - {given: {settlement: true, pedestrian_crossing: equipped, crossing_pedestrians: 2}, fires: true}
      - {given: {settlement: true, pedestrian_crossing: signals, crossing_pedestrians: 2}, fires: false}

  - id: crossing.separate
    source: {document: mr-2000, clause: "table 6.1, row 1.8.8"}
    judgement: true
    when:
      settlement: true
      any:
        - {deficiency: footbridge_missing}
        - {deficiency: crossing_unsafe, lanes: {at_least: 4}}
    unless:
      footbridge: [present, not_needed]
    propose: footbridge
    because:
      en: A footbridge or subway removes the conflict.
      ru: Переход в разных уровнях устраняет конфликт.
    examples:
      - {given: {settlement: true, footbridge: missing}, fires: true}
      - {given: {settlement: true, pedestrian_crossing: equipped, crossing_pedestrians: 2, lanes: 2}, fires: false}

  - id: fence.install
    source: {document: mr-2000, clause: "table 6.1, row 1.8.12"}
    when:
      settlement: true
      deficiency: pedestrian_fence_missing
    unless:
      street: true
    propose: pedestrian_fence
    because:
      en: Fences lead pedestrians to the crossing.
      ru: Ограждения направляют пешеходов к переходу.
    examples:
      - {given: {settlement: true, recorded_pedestrian_fence: 1}, fires: true}

  - id: cycle-path.build
    source: {document: mr-2000, clause: "table 6.1, row 1.8.7"}
    when:
      deficiency: [cycle_path_missing, cyclist_hits_repeat]
    unless:
      cycle_path: [present, not_needed]
    propose:
      cycle_path: {settlement: true}
      separate_cyclists: {settlement: false}
    because:
      en: Cyclists are safer apart from motor traffic.
      ru: Велосипедистам безопаснее отдельно от автомобилей.
    examples:
      - {given: {settlement: true, cycle_path: missing}, fires: cycle_path}
      - {given: {settlement: false, cyclist_pattern: true}, fires: separate_cyclists}

  - id: settlement.bypass
    source: {document: mr-2000, clause: "table 6.1, row 2.2.6"}
    judgement: true
    when:
      deficiency: through_traffic
    propose: bypass
    because:
      en: A bypass takes through traffic out of the settlement.
      ru: Обход выводит транзит из населённого пункта.
    examples:
      - {given: {settlement: true, aadt: 9000}, fires: true}

  - id: bus-stop.move
    source: {document: mr-2000, clause: "table 6.1, row 1.6.2.1"}
    when:
      at_stop: true
      deficiency: bus_stop_misplaced
    propose:
      move_bus_stop: {bus_stop: near_junction}
      stagger_bus_stops: {bus_stop: not_staggered}
    because:
      en: A bus at this stop hides people and vehicles from drivers.
      ru: Автобус на этой остановке закрывает от водителей людей и автомобили.
    examples:
      - {given: {bus_stop: near_junction}, fires: move_bus_stop}
      - {given: {bus_stop: not_staggered}, fires: stagger_bus_stops}

  - id: bus-stop.bay-recorded
    source: {document: mr-2000, clause: "table 6.1, row 1.6.2.2"}
    judgement: true
    when:
      deficiency: bus_stop_unequipped
      recorded_bus_stop: {at_least: 1}
    unless:
      bus_stop: [no_lanes, near_junction, not_staggered]
    propose: bus_bay
    basis: suspected
    because:
      en: The card does not say what the stop lacks; a bay and platform are assumed.
      ru: Карточка не уточняет, чего не хватает на остановке; приняты карман и посадочная площадка.
    examples:
      - {given: {recorded_bus_stop: 1}, fires: true}

  - id: bus-stop.bay
    source: {document: mr-2000, clause: "table 6.1, row 1.6.2.2"}
    when:
      deficiency: bus_stop_unequipped
      bus_stop: [no_bay, undersized]
    propose: bus_bay
    because:
      en: A bay takes the bus out of the lane.
      ru: Заездной карман убирает автобус с полосы движения.
    examples:
      - {given: {bus_stop: no_bay}, fires: true}
      - {given: {bus_stop: no_lanes}, fires: false}

  - id: bus-stop.lanes
    source: {document: mr-2000, clause: "table 6.1, row 1.6.2.3; gai-1976, 4.2.10"}
    when:
      at_stop: true
      deficiency: bus_stop_unequipped
      any:
        - {bus_stop: no_lanes}
        - {bus_stop: [no_bay, undersized], category: [Ia, Ib, II, III]}
    propose: bus_bay_and_lanes
    because:
      en: On a fast road a bus needs lanes to leave and join the traffic.
      ru: На скоростной дороге автобусу нужны полосы для торможения и разгона.
    examples:
      - {given: {bus_stop: no_bay, category: II}, fires: true}
      - {given: {bus_stop: no_bay, category: IV}, fires: false}

  - id: parking.provide
    source: {document: mr-2000, clause: "table 6.1, rows 1.6.1.1, 1.8.10"}
    when:
      deficiency: rest_area_missing
    propose:
      rest_area: {settlement: false}
      settlement_parking: {settlement: true}
    because:
      en: A proper place to stop takes standing vehicles off the shoulder.
      ru: Площадка убирает стоящие автомобили с обочины.
    examples:
      - {given: {settlement: false, parking: missing}, fires: rest_area}
      - {given: {settlement: true, parking: missing}, fires: settlement_parking}

  - id: parking.equip
    source: {document: mr-2000, clause: "table 6.1, rows 1.6.1.2, 1.8.10"}
    when:
      deficiency: parking_unequipped
    propose:
      rest_area_lanes: {settlement: false, at_parking: true}
      settlement_parking: {settlement: true}
      equip_parking: {settlement: false}
    because:
      en: Vehicles should leave and join the road clear of through traffic.
      ru: Автомобили должны съезжать на стоянку и выезжать с неё вне основного потока.
    examples:
      - {given: {settlement: false, parking: unequipped}, fires: rest_area_lanes}
      - {given: {settlement: true, parking: unequipped}, fires: settlement_parking}
      - {given: {settlement: false, recorded_parked_vehicles: 1}, fires: equip_parking}
