# Measures that table 6.1 lacks. They are appraised on the cautious basis, and claim no effect by the method.
# The keys are those of measures.yaml, evidence.yaml and prices.yaml. Prices are estimates, in roubles of 2000.
# Lives of 10 years for cameras, and 20 for footways and built crossings, follow Caltrans's Local Roadway Safety
# Manual (second-hand). A camera comes to 2 million a year, as one region rents them with service. The other
# lives are ours. Strips are given 5 years and not its 10: they go with the wearing course, which studded tyres wear.
source:
  document: blackspot
  clause: ""
  status: estimate
  reason:
    en: The prices and lives of the measures that table 6.1 lacks are our estimates.
    ru: Цены и сроки службы мероприятий, которых нет в табл. 6.1, оценены нами.
measures:
  median_barrier:
    row: N1
    name: {en: Install a median barrier, ru: Установка разделительного ограждения по оси дороги}
    source: {<<: &studied {status: second-hand, reason: {
      en: "The effects of measures on the cautious basis come from foreign studies, through summaries and abstracts.",
      ru: "Эффект мероприятий в осторожной оценке взят из зарубежных исследований, по обзорам и аннотациям."}},
      document: toi-handbook, clause: "1.15"}
    effects: [{kinds: [head_on], factor: 0.50}]
    capital: repair
    run: {least_m: 1000, gap_m: 1000}
    price: {unit: m, cost: 600, upkeep: 20, life: 15}
  centre_rumble:
    row: N2
    name: {en: Mill centre-line rumble strips, ru: Устройство шумовых полос по оси дороги}
    source: {<<: *studied, document: toi-handbook, clause: "3.26"}
    effects: [{kinds: [head_on], factor: 0.68}, {kinds: [run_off], factor: 0.85}]
    capital: maintenance
    run: &strips {least_m: 1000, gap_m: 1000}
    price: {unit: m, cost: 100, upkeep: 8, life: 5}
  edge_rumble:
    row: N3
    name: {en: Mill edge rumble strips, ru: Устройство шумовых полос по краям проезжей части}
    source: {<<: *studied, document: toi-handbook, clause: "3.25"}
    effects: [{kinds: [run_off], factor: 0.82}, {kinds: [head_on], factor: 0.85}]
    capital: maintenance
    run: *strips
    price: {unit: m, cost: 200, upkeep: 16, life: 5}
  speed_camera:
    row: N4
    name: {en: Install a speed camera, ru: Установка камеры контроля скорости}
    source: {<<: *studied, document: hoye-2015, clause: ""}
    # The larger effect on deaths of hoye-2014 (0.49) may hold regression to the mean, and is not used.
    effects: [{factor: 0.78}]
    capital: repair
    spot_m: 1100
    price: {unit: item, cost: 400000, upkeep: 130000, life: 10, was: [400000, 60000, 10]}
  section_control:
    row: N5
    name: {en: Enforce the average speed over the stretch, ru: Контроль средней скорости на участке}
    source: {<<: *studied, document: hoye-2014, clause: ""}
    effects: [{factor: 0.70, killed: 0.44}]
    capital: repair
    run: {least_m: 2000, gap_m: 3000}
    optional: true   # the police stopped fining for average speed in 2021
    price: {unit: item, cost: 1600000, upkeep: 260000, life: 10, was: [1600000, 240000, 10]}
  refuge_island:
    row: N6
    name: {en: Build a refuge island at the crossing, ru: Устройство островка безопасности на переходе}
    source: {<<: *studied, document: cmf, clause: CMF 8799}
    effects: [{kinds: [pedestrian], factor: 0.685}]
    movement: crossing
    capital: repair
    element: crossing
    price: {unit: item, cost: 200000, upkeep: 3000, life: 20, was: [200000, 3000, 15]}
  beacon:
    row: N7
    name: {en: Install a flashing beacon at the crossing, ru: Установка мигающего сигнала на переходе}
    source: {<<: *studied, document: cmf, clause: CMF 9024}
    effects: [{kinds: [pedestrian], factor: 0.526}]
    movement: crossing
    capital: maintenance
    element: crossing
    price: {unit: item, cost: 60000, upkeep: 4000, life: 10}
  raised_crossing:
    row: N8
    name: {en: Raise the crossing, ru: Устройство приподнятого перехода}
    source: {<<: *studied, document: cmf, clause: CMF 135}
    effects: [{kinds: [pedestrian], factor: 0.64}]
    movement: crossing
    capital: repair
    element: crossing
    price: {unit: item, cost: 80000, upkeep: 2000, life: 20, was: [80000, 2000, 10]}
  rural_footway:
    row: N9
    name: {en: Build a footway outside the settlement, ru: Устройство пешеходной дорожки вне населённого пункта}
    source: {<<: *studied, document: toi-handbook, clause: "3.3"}
    effects: [{kinds: [pedestrian], factor: 0.60}]
    movement: along
    capital: repair
    run: {least_m: 600, gap_m: 500}
    price: {unit: m, cost: 540, upkeep: 10, life: 20, was: [700, 10, 20]}
  lit_crossing:
    row: N10
    name: {en: Build a lit crossing with a refuge island, ru: Устройство освещённого перехода с островком безопасности}
    source: {<<: *studied, document: cmf, clause: CMF 8799}
    effects:
      - {kinds: [pedestrian], factor: 0.685}
      - {kinds: [pedestrian], condition: dark, factor: 0.58, source: {<<: *studied, document: fhwa-edc-7, clause: ""}}
    movement: crossing
    capital: repair
    spot_m: 300
    price: {unit: item, cost: 450000, upkeep: 15000, life: 20, was: [450000, 15000, 15]}
  signalled_crossing:
    row: N11
    name: {en: Build a lit crossing with pedestrian-called signals, ru: Устройство освещённого перехода с вызывным светофором}
    source: {<<: *studied, document: cmf, clause: CMF 11752}
    effects:
      - {kinds: [pedestrian], factor: 0.66}
      - {kinds: [pedestrian], condition: dark, factor: 0.58, source: {<<: *studied, document: fhwa-edc-7, clause: ""}}
    movement: crossing
    capital: repair
    spot_m: 300
    price: {unit: item, cost: 500000, upkeep: 30000, life: 10}
  rural_footbridge:
    row: N12
    name: {en: Build a footbridge outside the settlement, ru: Устройство надземного перехода вне населённого пункта}
    source:
      document: blackspot
      clause: ""
      status: estimate
      reason:
        en: No study of footbridges was found. One is taken to halve the pedestrian crashes near it.
        ru: Исследований надземных переходов не найдено. Принято, что переход вдвое снижает число наездов на пешеходов поблизости.
    effects: [{kinds: [pedestrian], factor: 0.5}]
    movement: crossing
    capital: reconstruction
    spot_m: 300
    price: {unit: item, cost: 4000000, upkeep: 40000, life: 15}
  turn_phase:
    row: N13
    name: {en: Give left turns a signal phase of their own, ru: Выделение отдельной фазы светофора для левого поворота}
    # The study's figure for collisions of a left turn with oncoming traffic stands for all angle collisions.
    source: {<<: *studied, document: fhwa-hrt-18-044, clause: ""}
    effects: [{kinds: [angle], factor: 0.862}, {kinds: [rear_end], factor: 1.075}]
    manoeuvres: [turned_left, gave_no_way]
    capital: maintenance
    element: junction
    price: {unit: item, cost: 50000, upkeep: 1000, life: 10}
  pedestrian_phase:
    row: N14
    name: {en: Give pedestrians green before turning traffic, ru: Включение зелёного сигнала пешеходам раньше поворачивающего транспорта}
    source: {<<: *studied, document: fhwa-hrt-18-044, clause: ""}
    effects: [{kinds: [pedestrian], factor: 0.87}]
    manoeuvres: [turned_at_crosser]
    capital: maintenance
    element: junction
    price: {unit: item, cost: 20000, upkeep: 500, life: 10}
  clearance_time:
    row: N15
    name: {en: Retime the amber and all-red intervals, ru: Пересчёт промежуточных тактов светофора}
    # Injury crashes of all kinds fell by 12%. Only those between streams that the signals part are credited here.
    source: {<<: *studied, document: retting-2002, clause: ""}
    effects: [{kinds: [angle, pedestrian, cyclist], factor: 0.88}]
    manoeuvres: [ran_red, drove_at_crosser]
    capital: maintenance
    element: junction
    price: {unit: item, cost: 15000, upkeep: 500, life: 10}
  signal_heads:
    row: N16
    name: {en: Make the signal heads easy to see, ru: Улучшение видимости светофоров}
    # Crashes of all kinds and severities fell by 15% with reflective backing boards. Only collisions are credited here.
    source: {<<: *studied, document: sayed-2005, clause: ""}
    effects: [{kinds: [angle, rear_end], factor: 0.85}]
    manoeuvres: [ran_red, ran_into_queue]
    capital: maintenance
    element: junction
    price: {unit: item, cost: 30000, upkeep: 1000, life: 10}
  red_light_camera:
    row: N17
    name: {en: Install a red-light camera, ru: Установка камеры контроля проезда на запрещающий сигнал}
    # The first study gives 0.75 and 1.15; the second, for injury crashes, 0.67 and 1.19. The worse of each is taken.
    # At this price it pays at no site of the Sverdlovsk cards.
    source: {<<: *studied, document: fhwa-hrt-05-048, clause: ""}
    effects:
      - {kinds: [angle], factor: 0.75}
      - {kinds: [rear_end], factor: 1.19, source: {<<: *studied, document: safetycube, clause: ""}}
    manoeuvres: [ran_red]
    capital: repair
    element: junction
    price: {unit: item, cost: 400000, upkeep: 130000, life: 10}
  plain_priority:
    row: N18
    name: {en: Make the junction's priority plain with doubled signs and marking, ru: Дублирование знаков приоритета и разметка на перекрёстке}
    # The figure is for injury crashes of all kinds. With those of damage only, right-angle ones came to 0.941.
    source: {<<: *studied, document: fhwa-hrt-17-086, clause: ""}
    effects: [{kinds: [angle], factor: 0.899}]
    manoeuvres: [pulled_out, gave_no_way]
    capital: maintenance
    element: junction
    price: {unit: item, cost: 15000, upkeep: 1500, life: 7}
