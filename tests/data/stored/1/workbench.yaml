format_version: 1
answers:
- road: A-1
  start: 20+000
  end: 21+076
  attribute: shoulder_m
  value: 1.5
decisions:
- road: A
  at: 20+538
  measure: lighting
  decision: force
  reason: A school bus stops here
  alone: false
quotes:
- road: A
  at: 20+538
  measure: lighting
  unit: m
  unit_cost: 900.0
aliases:
  A-1: A
different_roads:
- - A
  - A-2
settings:
  budget:
  - 90000000.0
  limit: {}
  objective: lives
  lock_in:
  - A@20+538
  lock_out: []
