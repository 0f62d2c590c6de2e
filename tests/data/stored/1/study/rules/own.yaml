format_version: 1
rules:
  - id: own.winter
    source: {document: An order, clause: "1"}
    when: {aadt: {above: 4000}, deficiency: [curve_radius_below_norm]}
    unless: {winter_upkeep: high}
    propose: winter_service
    because: {en: "Traffic is {aadt}.", ru: "Интенсивность {aadt}."}
disable: [signs.panel]
