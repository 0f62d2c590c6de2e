"yes":
  en: "yes"
  ru: "да"
"no":
  en: "no"
  ru: "нет"
row:
  en: "row {n}"
  ru: "строка {n}"
line:
  en: "line {n}"
  ru: "строка {n}"
card:
  en: "card {n}"
  ru: "карточка {n}"
column:
  en: "column \"{name}\""
  ru: "столбец «{name}»"
field:
  en: "field \"{name}\""
  ru: "поле «{name}»"
and_more:
  en: "and {n} more"
  ru: "и ещё {n}"
quoted:
  en: "\"{name}\""
  ru: "«{name}»"
did_you_mean:
  en: " Did you mean {names}?"
  ru: " Возможно, имелось в виду: {names}?"
same_road:
  en: " Is it {names}? If so, say it in the aliases table."
  ru: " Не {names} ли это? Если да, укажите это в таблице синонимов."
crash_at:
  en: "{road}, km {km} ({place})"
  ru: "{road}, км {km} ({place})"
roubles:
  en: "{n} RUB"
  ru: "{n} руб."
unit_m:
  en: "m"
  ru: "м"
unit_item:
  en: "item"
  ru: "шт"
force:
  en: "force"
  ru: "назначить"
forbid:
  en: "forbid"
  ru: "запретить"
confirm_on_site:
  en: "confirm on site"
  ru: "подтвердить на месте"
surveyed:
  en: "surveyed"
  ru: "по обследованию"
recorded:
  en: "recorded"
  ru: "по карточкам ДТП"
suspected:
  en: "suspected"
  ru: "предположение"
maintenance:
  en: "maintenance"
  ru: "содержание"
repair:
  en: "repair"
  ru: "ремонт"
reconstruction:
  en: "reconstruction"
  ru: "реконструкция"
curve:
  en: "curve"
  ru: "кривая в плане"
grade:
  en: "grade"
  ru: "подъём или спуск"
junction:
  en: "junction"
  ru: "пересечение"
bridge:
  en: "bridge"
  ru: "мост"
rail:
  en: "level crossing"
  ru: "переезд"
stop:
  en: "bus stop"
  ru: "остановка"
crossing:
  en: "pedestrian crossing"
  ru: "пешеходный переход"
parking:
  en: "parking area"
  ru: "стоянка"
type_collision:
  en: "collision"
  ru: "столкновение"
type_rollover:
  en: "rollover"
  ru: "опрокидывание"
type_run_off:
  en: "run-off"
  ru: "съезд с дороги"
type_obstacle:
  en: "hit on an obstacle"
  ru: "наезд на препятствие"
type_parked:
  en: "hit on a standing vehicle"
  ru: "наезд на стоящее ТС"
type_pedestrian:
  en: "pedestrian hit"
  ru: "наезд на пешехода"
type_cyclist:
  en: "cyclist hit"
  ru: "наезд на велосипедиста"
type_animal:
  en: "animal hit"
  ru: "наезд на животное"
type_other:
  en: "other"
  ru: "иной вид"
status_corrected:
  en: "corrected"
  ru: "исправлено"
status_second-hand:
  en: "second-hand"
  ru: "из вторичного источника"
status_unverified:
  en: "not checked against the source"
  ru: "не сверено с источником"
status_estimate:
  en: "estimate"
  ru: "оценка"
status_user:
  en: "changed by the user"
  ru: "изменено пользователем"
table_roads:
  en: "roads"
  ru: "дорог"
table_posts:
  en: "posts"
  ru: "столбов"
table_sites:
  en: "sites"
  ru: "участков"
reason_no_address:
  en: "no road address"
  ru: "нет адреса на дороге"
reason_no_casualties:
  en: "nobody hurt"
  ru: "нет пострадавших"
reason_outside_period:
  en: "outside the period"
  ru: "вне расчётного периода"
reason_duplicate:
  en: "repeats another record"
  ru: "повтор другой записи"
reason_unreadable:
  en: "unreadable"
  ru: "не удалось прочитать"
needs_sliding:
  en: "traffic above 3,000 a day in the roads table, and addresses to the metre"
  ru: "интенсивность свыше 3000 авт./сут в таблице дорог и адреса с точностью до метра"
needs_kilometre:
  en: "traffic above 3,000 a day in the roads table"
  ru: "интенсивность свыше 3000 авт./сут в таблице дорог"
needs_density:
  en: "traffic of at most 3,200 a day in the roads table"
  ru: "интенсивность не более 3200 авт./сут в таблице дорог"
needs_elements:
  en: "traffic, and curves, grades, junctions or bridges, in the roads table"
  ru: "интенсивность, а также кривые, уклоны, пересечения или мосты в таблице дорог"
kind_pedestrian:
  en: "pedestrians hit"
  ru: "наезды на пешеходов"
kind_cyclist:
  en: "cyclists hit"
  ru: "наезды на велосипедистов"
kind_head_on:
  en: "head-on collisions"
  ru: "встречные столкновения"
kind_angle:
  en: "angle collisions"
  ru: "боковые столкновения"
kind_rear_end:
  en: "rear-end collisions"
  ru: "попутные столкновения"
kind_run_off:
  en: "run-offs and rollovers"
  ru: "съезды и опрокидывания"
kind_parked:
  en: "hits on standing vehicles"
  ru: "наезды на стоящий транспорт"
kind_other:
  en: "other crashes"
  ru: "прочие ДТП"
kind_rail:
  en: "crashes at the level crossing"
  ru: "ДТП на железнодорожном переезде"
kind_animal:
  en: "animals hit"
  ru: "наезды на животных"
kind_collision:
  en: "collisions of no stated kind"
  ru: "столкновения без указания вида"
kind_fall:
  en: "passengers' falls"
  ru: "падения пассажиров"
kind_untold:
  en: "crashes of no stated kind"
  ru: "ДТП без указания вида"
kind_dark:
  en: "crashes in the dark"
  ru: "ДТП в темноте"
kind_wet:
  en: "crashes on a wet surface"
  ru: "ДТП на мокром покрытии"
way: {en: "way {n}", ru: "линия {n}"}
node: {en: "node {n}", ru: "точка {n}"}
feature: {en: "feature {n}", ru: "объект {n}"}
mapped: {en: by the map, ru: по карте}
reason_off_street: {en: in a yard or a car park, ru: во дворе или на стоянке}
reason_no_coordinates: {en: no coordinates, ru: нет координат}
reason_placeholder_coordinates: {en: placeholder coordinates, ru: условные координаты}
reason_unreadable_coordinates: {en: unreadable coordinates, ru: координаты не удалось прочитать}
reason_swapped_coordinates: {en: latitude and longitude swapped, ru: перепутаны широта и долгота}
reason_far_from_town: {en: coordinates far from the town, ru: координаты далеко от населённого пункта}
reason_far_from_street: {en: coordinates far from the street, ru: координаты далеко от улицы}
reason_untrusted_year: {en: the year's coordinates cannot be trusted, ru: координаты за этот год недостоверны}
reason_far_from_lines: {en: far from the map's road lines, ru: далеко от линий дорог на карте}
owner_federal:
  en: federal roads
  ru: дороги федерального значения
owner_regional:
  en: regional roads
  ru: дороги регионального значения
owner_local:
  en: local roads and streets
  ru: дороги местного значения и улицы
skipped:
  en: "{reason}: {n}"
  ru: "{reason}: {n}"
skipped_hurt:
  en: "{reason}: {n} (killed {killed}, injured {injured})"
  ru: "{reason}: {n} (погибло {killed}, ранено {injured})"
reason_same_crash:
  en: another person's row of a crash that is counted
  ru: строка другого участника уже учтённого ДТП
helper_failed:
  en: "A helper process failed ({fault}). Its work is done in the main one, which takes longer and gives the same result."
  ru: "Вспомогательный процесс дал сбой ({fault}). Его работу выполнит основной: это дольше, а результат тот же."
