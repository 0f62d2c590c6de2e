# Where each continuous measure fits. These rules test the road, and never how many crashes happened to fall there:
# the forecast says whether a measure pays. With `--routes` they lay routes, and without it works within sites.
# All of it is our judgement.
format_version: 1
retired: [head-on.rumble-after-one]
rules:
  - id: head-on.rumble
    source: {document: toi-handbook, clause: "3.26"}
    judgement: true
    along: true
    when:
      settlement: false
    unless:
      <<: &no_room_for_strips
        road_type: [motorway, divided]
        median: true
        median_barrier: true
        carriageway_m: {below: 6.5}
        rumble_strips: [centre, both]
      lanes: [1, 4, 5, 6, 7, 8, 9, 10, 11, 12]   # all but two and three
    assumes:
      attribute: lanes
      text: {en: "the road has two lanes, is 6.5 m wide or more, and has no strips yet", ru: "дорога двухполосная, шириной от 6,5 м, и шумовых полос на ней ещё нет"}
      usual: true
    propose: centre_rumble
    basis: suspected
    because: &strips
      en: Strips along the centre warn a driver who drifts into the oncoming lane. They do not stop a skid on ice, and are too loud for a settlement.
      ru: Шумовые полосы по оси предупреждают водителя об уходе на встречную полосу. Занос на льду они не остановят, а для населённого пункта слишком шумны.
    examples:
      - {given: {settlement: false}, fires: true}
      - {given: {settlement: true}, fires: false}
      - {given: {settlement: false, carriageway_m: 6}, fires: false}

  - id: head-on.rumble-on-four-lanes
    source: {document: toi-handbook, clause: "3.26"}
    judgement: true
    along: true
    when:
      settlement: false
      lanes: {at_least: 4}
    unless: *no_room_for_strips
    assumes:
      attribute: median
      text: {en: the road has no median, ru: на дороге нет разделительной полосы}
      usual: true
    propose: centre_rumble
    basis: suspected
    because: *strips
    examples:
      - {given: {settlement: false, lanes: 4}, fires: true}
      - {given: {settlement: false, lanes: 4, median: true}, fires: false}

  - id: head-on.barrier
    source: {document: toi-handbook, clause: "1.15"}
    judgement: true
    along: true
    when:
      settlement: {known: true}
    unless:
      lanes: {below: 4}
      road_type: [two_lane, motorway, divided]
      median_barrier: true
    assumes:
      attribute: lanes
      text: {en: the road has four lanes or more, ru: на дороге четыре полосы или больше}
    propose: median_barrier
    basis: suspected
    because:
      en: A barrier keeps the two directions apart. It needs four lanes, so that a stopped vehicle can be passed.
      ru: Ограждение разделяет встречные потоки. Для него нужны четыре полосы, чтобы можно было объехать остановившийся автомобиль.
    examples:
      - {given: {settlement: false, lanes: 4}, fires: true}
      - {given: {settlement: false}, fires: true}
      - {given: {settlement: false, lanes: 2}, fires: false}

  - id: head-on.barrier-in-the-median
    source: {document: toi-handbook, clause: "1.15"}
    judgement: true
    along: true
    when:
      road_type: [motorway, divided]
    unless:
      barrier: [present, not_needed]
      median_barrier: true
    assumes:
      attribute: median_barrier
      text: {en: the median has no barrier, ru: на разделительной полосе нет ограждения}
      usual: true
    propose: median_barrier
    basis: suspected
    because:
      en: A barrier stops vehicles from crossing the median and meeting head-on.
      ru: Ограждение не даёт автомобилям пересечь разделительную полосу и столкнуться со встречными.
    examples:
      - {given: {lanes: 4, median: true}, fires: true}
      - {given: {lanes: 4, median: true, barrier: present}, fires: false}

  - id: run-off.rumble
    source: {document: toi-handbook, clause: "3.25"}
    judgement: true
    along: true
    when:
      settlement: false
    unless:
      shoulder_m: {below: 1.5}
      at_bridge: true
      rumble_strips: [edge, both]
    assumes:
      attribute: shoulder_m
      text: {en: the shoulders are 1.5 m wide or more, ru: "ширина обочин не меньше 1,5 м"}
      usual: true
    propose: edge_rumble
    basis: suspected
    because:
      en: Strips along the edges warn a driver who drifts off, while there is still a shoulder to recover on.
      ru: Краевые шумовые полосы предупреждают водителя об уходе с дороги, пока ещё можно выровняться на обочине.
    examples:
      - {given: {settlement: false}, fires: true}
      - {given: {settlement: false, shoulder_m: 1}, fires: false}

  - id: dark.lighting
    source: {document: toi-handbook, clause: "1.18"}
    judgement: true
    along: true
    when:
      street: false
    unless:
      at_lit: true
      lit_nearby: true
      road_type: motorway
    assumes:
      attribute: lighting
      text: {en: the road is unlit, ru: дорога не освещена}
      usual: true
    propose:
      lighting: {settlement: false}
      settlement_lighting: {settlement: true}
    basis: suspected
    because:
      en: Nothing shows that the road is lit, and lighting shows drivers what their headlamps do not.
      ru: Сведений об освещении дороги нет, а оно позволяет водителю видеть то, что не видно в свете фар.
    examples:
      - {given: {street: false, settlement: false}, fires: lighting}
      - {given: {street: false, settlement: true}, fires: settlement_lighting}
      - {given: {street: false, settlement: false, lighting: present}, fires: false}

  - id: pedestrians.village-footway
    source: {document: toi-handbook, clause: "3.3"}
    judgement: true
    along: true
    when:
      street: false
      settlement: true
    unless:
      footway: [present, narrow, not_needed]
      road_type: motorway
    assumes:
      attribute: footway
      text: {en: the settlement has no footway along the road, ru: в населённом пункте нет тротуара вдоль дороги}
      usual: true
    propose: footway
    basis: suspected
    because:
      en: A footway takes the people of a settlement off the carriageway and the shoulder.
      ru: Тротуар уводит жителей населённого пункта с проезжей части и обочины.
    examples:
      - {given: {street: false, settlement: true}, fires: true}
      - {given: {street: false, settlement: true, footway: present}, fires: false}

  - id: run-off.barrier
    source: {document: toi-handbook, clause: "1.15"}
    judgement: true
    along: true
    when:
      settlement: false
      any:
        - {barrier: missing}
        - {roadside_obstacles: [trees, masts]}
    unless:
      barrier: [present, damaged, not_needed]
    propose: barrier
    because:
      en: The survey found a roadside that needs a barrier and has none.
      ru: При обследовании найдена обочина, где ограждение нужно и отсутствует.
    examples:
      - {given: {settlement: false, barrier: missing}, fires: true}
      - {given: {settlement: false}, fires: false}

  - id: wet.friction
    source: {document: cmf, clause: CMF 2257}
    judgement: true
    along: true
    when:
      settlement: false
      friction_level: [limit, critical]
    propose: dressing
    because:
      en: The measured friction is low, and a rough surface shortens braking in the wet.
      ru: Измеренное сцепление низкое, а шероховатое покрытие сокращает тормозной путь на мокрой дороге.
    examples:
      - {given: {settlement: false, friction: 0.2}, fires: true}
      - {given: {settlement: false}, fires: false}
