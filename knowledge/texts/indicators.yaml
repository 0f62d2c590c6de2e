max_speed_kmh:
  en: "Safe speed, km/h"
  ru: "Безопасная скорость, км/ч"
mean_speed_kmh:
  en: "Mean safe speed, km/h"
  ru: "Средняя безопасная скорость, км/ч"
v85_kmh:
  en: "V85, km/h"
  ru: "V85, км/ч"
speed_provision:
  en: "Speed provision"
  ru: "Обеспеченность расчётной скорости"
safety_coefficient:
  en: "Safety coefficient"
  ru: "Коэффициент безопасности"
safety_forward:
  en: "Safety coefficient, forward"
  ru: "Коэффициент безопасности, прямо"
safety_back:
  en: "Safety coefficient, back"
  ru: "Коэффициент безопасности, обратно"
variation:
  en: "Variation of speed Cv, %"
  ru: "Вариация скорости Cv, %"
quality:
  en: "Mean index of quality"
  ru: "Средний показатель качества"
quality_index:
  en: "Index of quality"
  ru: "Обобщённый показатель качества"
risk:
  en: "Crashes per million vehicle-km"
  ru: "ДТП на 1 млн авт.-км"
risk_by_speed_provision:
  en: "That risk by speed provision"
  ru: "Тот же риск по обеспеченности скорости"
risk_by_safety_coefficient:
  en: "That risk by the safety coefficient"
  ru: "Тот же риск по коэффициенту безопасности"
risk_by_quality:
  en: "That risk by the index of quality"
  ru: "Тот же риск по показателю качества"
severity:
  en: "Deaths per 100 casualties"
  ru: "Погибших на 100 пострадавших"
crashes_per_year:
  en: "Crashes a year"
  ru: "ДТП в год"
losses:
  en: "Losses, thousand RUB"
  ru: "Потери, тыс. руб."
potential_danger:
  en: "Potentially dangerous (table 7)"
  ru: "Потенциально опасный участок (табл. 7)"
severity_weight:
  en: "Severity weight"
  ru: "Коэффициент тяжести"
weighted_total:
  en: "Total with severity"
  ru: "Итоговый с учётом тяжести"
equivalent_radius_m:
  en: "Equivalent radius, m"
  ru: "Эквивалентный радиус, м"
capacity:
  en: "Capacity, vehicles an hour"
  ru: "Пропускная способность, авт./ч"
load:
  en: "Load"
  ru: "Уровень загрузки"
flow_speed_kmh:
  en: "Flow speed, km/h"
  ru: "Скорость потока, км/ч"
fast_speed_kmh:
  en: "Speed of fast cars, km/h"
  ru: "Скорость быстрых автомобилей, км/ч"
light_flow_speed_kmh:
  en: "Flow speed in light traffic, km/h"
  ru: "Скорость потока при малой загрузке, км/ч"
junction_danger:
  en: "Crashes per 10 million vehicles at the junction"
  ru: "ДТП на 10 млн автомобилей на пересечении"
service_ratio:
  en: "Service ratio (2.1)"
  ru: "Коэффициент службы (2.1)"
roughness_ratio:
  en: "Roughness ratio (2.2)"
  ru: "Коэффициент проезжаемости (2.2)"
friction_ratio:
  en: "Friction ratio (2.3)"
  ru: "Коэффициент скользкости (2.3)"
wear_ratio:
  en: "Wear ratio (2.4)"
  ru: "Коэффициент изношенности (2.4)"
strength_ratio:
  en: "Strength ratio (2.5)"
  ru: "Коэффициент прочности (2.5)"
safety_ratio:
  en: "Safety ratio (2.6)"
  ru: "Относительный коэффициент безопасности (2.6)"
crash_ratio:
  en: "Crash ratio (2.7)"
  ru: "Относительный коэффициент аварийности (2.7)"
traffic_ratio:
  en: "Traffic ratio (2.11)"
  ru: "Коэффициент интенсивности (2.11)"
load_ratio:
  en: "Load ratio (2.12)"
  ru: "Относительная загрузка (2.12)"
