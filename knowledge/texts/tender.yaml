# What a contractor tenders from: the work list and its schedules. Who must act on the statutory list, and by when.
owner_federal:
  en: "federal"
  ru: "федеральная"
owner_regional:
  en: "regional"
  ru: "региональная"
owner_local:
  en: "local"
  ru: "местная"
owner_unknown:
  en: "not known"
  ru: "не указано"
share:
  en: "{owner}, {cost}"
  ru: "{owner} — {cost}"
roads_unknown:
  en: "roads whose owner is not known"
  ru: "дороги, значение которых не указано"
mixed:
  en: "The programme mixes the roads of different owners, so its total is no single body's budget: {shares}."
  ru: "Программа объединяет дороги разных владельцев, поэтому её итог не относится к одному бюджету: {shares}"
confirm:
  en: "confirm on site that it is needed (grounds: {suspected})"
  ru: "подтвердить на месте, что работа нужна (основание: {suspected})"
check:
  en: "check that {assumed}"
  ru: "проверить, что {assumed}"
works_total:
  en: "Works in all, without design and VAT"
  ru: "Итого по работам, без проектирования и НДС"
design:
  en: "Design"
  ru: "Проектирование"
vat:
  en: "VAT on the works and their design"
  ru: "НДС на работы и проектирование"
in_all:
  en: "Total with design and VAT"
  ru: "Всего с проектированием и НДС"
note_without:
  en: "Prices and the budget are taken to be without design and VAT, which are added under the total."
  ru: "Цены и бюджет приняты без проектирования и НДС: они начислены сверх итога."
note_design_estimated:
  en: "The rate for design is an estimate."
  ru: "Доля проектирования оценочная."
note_vat_usual:
  en: "VAT is at the general rate of 2026."
  ru: "НДС — по общей ставке 2026 года."
note_may_hold_vat:
  en: "Some estimated prices follow reports of tenders, and may hold VAT already."
  ru: "Часть оценочных цен взята из сообщений о закупках и может уже включать НДС."
bad_rate:
  en: "{value} is no share. Write a rate such as 22% or 0.22."
  ru: "{value} — не доля. Укажите ставку так: 22% или 0.22."
counted_beyond:
  en: "the quantity is {length} m at this address and {extra} m beyond it, for tapers or approaches"
  ru: "в объёме {length} м по адресу и {extra} м за его пределами, на отгоны или подходы"
counted_steps:
  en: "the quantity is {length} m × {steps}, since the price is for one step of improvement"
  ru: "объём равен {length} м × {steps}: цена дана за одну ступень улучшения"
counted_by_engineer:
  en: "the engineer gave the quantity; the address is {length} m long"
  ru: "объём задан инженером; длина по адресу — {length} м"
with_point:
  en: "{name}, at {point}"
  ru: "{name}, точка {point}"
totals:
  en: "Totals"
  ru: "Итого"
sign:
  en: "Sign {number}"
  ru: "Знак {number}"
marking:
  en: "Marking {number}"
  ru: "Разметка {number}"
unnamed_signs:
  en: "Signs to be listed"
  ru: "Знаки, состав уточнить"
facing_forward:
  en: "with the km"
  ru: "по ходу км"
facing_back:
  en: "against the km"
  ru: "против хода км"
facing_forward_in_street:
  en: "for traffic from the start"
  ru: "при движении от начала"
facing_back_in_street:
  en: "for traffic from the end"
  ru: "при движении от конца"
minor_approaches:
  en: "on each minor approach"
  ru: "на каждом второстепенном подходе"
one_approach:
  en: "one minor approach is counted; count them on site"
  ru: "учтён один подход; число подходов уточнить на месте"
main_approaches:
  en: "on each approach along this road"
  ru: "на каждом подходе по этой дороге"
main_approaches_counted:
  en: "one set is counted for an approach; the design settles the approaches and their lanes"
  ru: "учтён один комплект на подход; подходы и число полос уточняются проектом"
row_of_signs:
  en: "a row that begins at this address"
  ru: "ряд знаков, адрес первого"
side_full:
  en: "across the road"
  ru: "на всю ширину"
thing_rumble:
  en: "Rumble strip"
  ru: "Шумовая полоса"
thing_barrier:
  en: "Barrier"
  ru: "Дорожное ограждение"
thing_median_barrier:
  en: "Median barrier"
  ru: "Дорожное ограждение по оси"
thing_fence:
  en: "Pedestrian fence"
  ru: "Пешеходное ограждение"
thing_posts:
  en: "Row of marker posts"
  ru: "Ряд сигнальных столбиков"
thing_lamps:
  en: "Line of lighting"
  ru: "Линия освещения"
thing_crossing_lamps:
  en: "Lamp at a crossing"
  ru: "Светильник на переходе"
thing_path:
  en: "Footway or cycle path"
  ru: "Тротуар или дорожка"
body_federal:
  en: "the owner of the federal road"
  ru: "владелец федеральной дороги"
body_regional:
  en: "the region's road authority"
  ru: "дорожный орган субъекта РФ"
body_local:
  en: "the local authority"
  ru: "орган местного самоуправления"
in_year:
  en: "year {year} of the programme"
  ru: "{year}-й год программы"
list_note:
  en: "The responsible body follows the road's owner; its name and the blank deadlines are filled in on approval. Terms by the norms are not checked against the source."
  ru: "Ответственный определён по значению дороги; его наименование и недостающие сроки вписываются при утверждении. Сроки по нормам с первоисточником не сверены."
