format_version: 1
answers:
- road: North
  start: 0+000
  end: 30+000
  attribute: aadt
  value: 5000.0
- road: North
  start: 5+100
  end: 5+450
  attribute: superelevation_permille
  value: 0.0
- road: Тихий, ул. Ленина
  points:
  - - 56.8137
    - 60.615102
  - - 56.8137
    - 60.616745
  start: 1+600
  end: 1+700
  attribute: lighting
  value: missing
decisions:
- road: North
  at: 4+720
  reach_m: 1371
  measure: realign_curve
  decision: forbid
  reason: No land to buy
  alone: false
- road: North
  at: 12+494
  reach_m: 394
  measure: lighting
  start: 12+050
  end: 12+350
  decision: force
  reason: A school bus stops here
  alone: false
- road: North
  at: 21+785
  reach_m: 434
  measure: animal_fence
  decision: force
  reason: Elk cross here
  alone: true
- road: Тихий, ул. Ленина
  points:
  - - 56.8137
    - 60.615102
  - - 56.8137
    - 60.616745
  at: 1+650
  reach_m: 50
  measure: pedestrian_fence
  start: 1+600
  end: 1+700
  decision: force
  reason: Asked by the school
  alone: false
quotes:
- road: North
  at: 4+720
  reach_m: 1371
  measure: superelevate
  unit: m
  unit_cost: 4000.0
- road: Тихий, ул. Ленина
  points:
  - - 56.8137
    - 60.615924
  - - 56.8137
    - 60.615924
  at: 1+650
  reach_m: 50
  measure: pedestrian_fence
  unit: m
  unit_cost: 2400.0
prices:
  death: 30000000.0
  lighting: 6000.0
works:
- road: North
  start: 1+000
  end: 3+000
  finished: '2021-06-30'
  measure: dressing
aliases:
  Nort: North
different_roads: []
settings:
  year: '2022'
  title_page:
    customer: Roads of the North
  budget:
  - 12000000.0
  - 8000000.0
  limit:
    reconstruction:
    - 1000000.0
    - 1000000.0
  lock_in:
  - Тихий, ул. Ленина (точка 56.8137, 60.6159)@56.81370,60.61592
  lock_out:
  - North@25+248–26+220
