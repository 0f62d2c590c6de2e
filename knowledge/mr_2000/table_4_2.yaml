# Levels of safety, best first. A site takes the worst level among its indicators of groups I to III.
# The meanings are for reference; nothing is computed from them.
source: {document: mr-2000, clause: "table 4.2", status: printed}
levels:
  high:
    en: Geometry and condition meet the design norms with a margin; upkeep is high.
    ru: Геометрия и состояние дороги с запасом отвечают нормам; уровень содержания высокий.
  medium:
    en: Geometry departs slightly from the norms; condition is above the safety limits.
    ru: Геометрия незначительно отступает от норм; состояние дороги лучше предельно допустимого.
  limit:
    en: Some indicators are close to the safety limits; upkeep is just acceptable.
    ru: Отдельные показатели близки к предельным; уровень содержания допустимый.
  critical:
    en: Geometry, condition or upkeep is past the safety limits.
    ru: Геометрия, состояние или содержание дороги хуже предельно допустимых.
