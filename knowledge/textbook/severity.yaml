# Severity weights, in the form that gai_1976/crash_coefficients.yaml explains. The source numbers its values; we
# number the factors.
source: {document: textbook, clause: "5.2", status: printed}
about:
  m1: {name: {en: "Severity: width", ru: "Тяжесть: ширина"}}
  m2: {name: {en: "Severity: grade", ru: "Тяжесть: уклон"}}
  m3: {name: {en: "Severity: curve", ru: "Тяжесть: кривая"}, absent: {at_curve: [false]}}
  m4: {name: {en: "Severity: sight", ru: "Тяжесть: видимость"}}
  m5: {name: {en: "Severity: junction", ru: "Тяжесть: пересечение"}}
  m6: {name: {en: "Severity: settlement", ru: "Тяжесть: населённый пункт"}}
  m7: {name: {en: "Severity: lanes", ru: "Тяжесть: число полос"}}
coefficients:
  m1: [{by: carriageway_m, open: high, points: [[6, 1.2], [7, 1.0]]}]
  m2: [{by: steepness_permille, steps: [["<=30", 1.0], [">30", 1.25]]}]
  m3: [{by: curve_radius_m, steps: [["<350", 0.9], [">=350", 1.0]]}]
  m4: [{by: sight_m, steps: [["<250", 0.7], [">=250", 1.0]]}]
  m5: [{by: junction, codes: {none: 1.0, interchange: 0.9, t: 0.8, cross: 0.8, roundabout: 0.8, at_grade: 0.8}}]
  m6: [{by: settlement, codes: {"True": 1.6, "False": 1.0}}]
  m7: [{by: lanes, steps: [["<=1", 0.9], ["<=2", 1.0], ["<=3", 1.3], [">3", 1.0]]}]
