given:
  en: "Given at {place}."
  ru: "Задан пользователем: {place}."
by_traffic:
  en: "{span} (2.5, 2.6): crashes: {n} in {years} years. For three years and {part} m, table 2.1 asks for {least}, and there are {scaled}. Formula 2.1: {n} × 10⁶ / ({aadt} × {km} × {years} × 365) = {rate}, at least {least_rate}."
  ru: "{span} (пп. 2.5, 2.6): {n} ДТП за период (лет: {years}). За три года на {part} м по табл. 2.1 нужно {least}, имеется {scaled}. Формула 2.1: {n} × 10⁶ / ({aadt} × {km} × {years} × 365) = {rate}, не менее {least_rate}."
element:
  en: "Element with its zone of influence ({element}): {evidence}"
  ru: "Элемент с зоной влияния ({element}): {evidence}"
density:
  en: "{span} (2.7), formula 2.3: {n} / ({years} × {km}) = {density} crashes a year per km; at {aadt} vehicles a day table 2.2 asks for {least}."
  ru: "{span} (п. 2.7), формула 2.3: {n} / ({years} × {km}) = {density} ДТП в год на 1 км; при {aadt} авт./сут по табл. 2.2 нужно {least}."
no_traffic:
  en: "{span} (2.8): crashes: {n} in {years} years. For three years, {length} m and the group's {density} a year per km, table 2.3 asks for {least}, and there are {scaled}."
  ru: "{span} (п. 2.8): {n} ДТП за период (лет: {years}). За три года на {length} м при плотности по группе дорог {density} по табл. 2.3 нужно {least}, имеется {scaled}."
statutory_one_type:
  en: "{span} (196-FZ, art. 2): {n} crashes of one type ({type}) in {year}; the law asks for {least}."
  ru: "{span} (196-ФЗ, ст. 2): {n} ДТП одного вида ({type}) в {year} году; по закону нужно {least}."
statutory_any_type:
  en: "{span} (196-FZ, art. 2): {n} crashes in {year}; the law asks for {least}."
  ru: "{span} (196-ФЗ, ст. 2): {n} ДТП в {year} году; по закону нужно {least}."
trend:
  en: "Table 3.1: crashes by year {years}, mean {mean}: {trend}."
  ru: "Табл. 3.1: ДТП по годам {years}, среднее {mean}: {trend}."
trend_unknown:
  en: "too few years or crashes to tell"
  ru: "для определения типа мало лет или ДТП"
no_rate:
  en: "Traffic is unknown, so there is no crash rate and no class of danger."
  ru: "Интенсивность неизвестна, поэтому коэффициент аварийности и степень опасности не определены."
danger:
  en: "Formula 2.1: {n} × 10⁶ / ({aadt} × {km} × {years} × 365) = {rate}. Table 3.2, {line}, bounds {bounds}: {danger}."
  ru: "Формула 2.1: {n} × 10⁶ / ({aadt} × {km} × {years} × 365) = {rate}. Табл. 3.2, {line}, границы {bounds}: {danger}."
line_element:
  en: "by element"
  ru: "по элементам"
line_kilometre:
  en: "by kilometre (over at least 1 km)"
  ru: "по километрам (не менее чем на 1 км)"
type_unknown:
  en: "of every road type, since the type is unknown"
  ru: "всех типов дорог, так как тип неизвестен"
irr_none:
  en: "none: no discount rate makes the effects equal the cost"
  ru: "не существует: ни при какой норме дисконта эффекты не равны затратам"
irr_several:
  en: "not unique: {rates}"
  ru: "не единственна: {rates}"
proactive:
  en: "The final crash coefficient of ODM 218.6.009-2013 reaches {total}, the low level of safety; largest: {causes}. Appendix Г forecasts {crashes} crashes a year, and {severity} deaths per 100 casualties"
  ru: "Итоговый коэффициент аварийности по ОДМ 218.6.009-2013 достигает {total} — низкий уровень безопасности; наибольшие: {causes}. По приложению Г ожидается {crashes} ДТП в год и {severity} погибшего на 100 пострадавших"
part:
  en: "It is one of {n} parts of {span}, which is too long to design as a whole and was cut where it has fewest crashes"
  ru: "Это одна из частей участка {span} (всего частей: {n}): он слишком длинный для проектирования и разделён там, где меньше всего ДТП"
corridor:
  en: "No threshold caught it, but its expected loss of {loss} a kilometre each year is in the network's worst {share}%"
  ru: "Пороги не достигнуты, но по ожидаемым потерям ({loss} на километр в год) он входит в худшие {share}% сети"
statutory_shared:
  en: "{evidence} Of these, {n} happened at a junction that is counted with the site on the cross street."
  ru: "{evidence} Из них на перекрёстке, который учтён в участке на поперечной улице: {n}."
street_corridor:
  en: No threshold caught it, but its expected loss of {loss} a kilometre each year is in the worst {share}% of the streets
  ru: Пороги не достигнуты, но по ожидаемым потерям ({loss} на километр в год) он входит в худшие {share}% улиц
proactive_like:
  en: By the method, a crash here is valued like those of the site on the same bad stretch
  ru: По методике ДТП здесь оценивается так же, как на участке концентрации в пределах того же опасного отрезка
