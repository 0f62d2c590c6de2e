programme:
  en: "Programme"
  ru: "Программа"
programme_title:
  en: "Work programme"
  ru: "Программа работ"
programme_note:
  en: "Money is in roubles. Yellow cells on the other sheets can be changed; see Assumptions."
  ru: "Суммы в рублях. Жёлтые ячейки на других листах можно менять; см. лист «Допущения»."
sites:
  en: "Sites"
  ru: "Участки"
sites_title:
  en: "Crash concentration sites"
  ru: "Участки концентрации ДТП"
sites_note:
  en: "The yearly loss is formula 6.10. A suspected deficiency is to be confirmed on site."
  ru: "Годовые потери — по формуле 6.10. Предполагаемые недостатки требуют подтверждения на месте."
packages:
  en: "Packages"
  ru: "Комплексы"
packages_title:
  en: "Packages compared"
  ru: "Сравнение комплексов мероприятий"
packages_note:
  en: "Formulas 6.6 to 6.8. The chance of paying comes from a simulation, is shown within 1% to 99%, and does not follow changes in this workbook."
  ru: "Формулы 6.6–6.8. Вероятность окупаемости получена имитационным расчётом, показана в пределах 1–99% и при правках в книге не пересчитывается."
measures:
  en: "Measures"
  ru: "Мероприятия"
measures_title:
  en: "Measures, quantities and costs"
  ru: "Мероприятия, объёмы и стоимость"
measures_note:
  en: "A row for each measure of each package, so their sum means nothing. The works to order are those with a \"Year in programme\"."
  ru: "Строка на каждое мероприятие каждого комплекса, поэтому общая сумма смысла не имеет. Заказу подлежат работы с заполненным столбцом «Год в программе»."
flows:
  en: "Cash flows"
  ru: "Денежные потоки"
flows_title:
  en: "Cash flows by year"
  ru: "Денежные потоки по годам"
flows_note:
  en: "Formulas 6.2 and 6.6. Other sheets rely on the order of these rows, so the sheet is protected against sorting, with no password."
  ru: "Формулы 6.2 и 6.6. Другие листы опираются на порядок этих строк, поэтому лист защищён от сортировки (без пароля)."
prices:
  en: "Prices"
  ru: "Расценки"
prices_title:
  en: "Unit prices"
  ru: "Единичные расценки"
prices_note:
  en: "Yellow cells are inputs: every figure that rests on one follows it."
  ru: "Жёлтые ячейки — исходные данные: зависящие от них цифры пересчитываются."
survey:
  en: "Survey"
  ru: "Обследование"
survey_title:
  en: "Survey checklist"
  ru: "Что обследовать"
survey_note:
  en: "Each site's unknowns that could move the decision most."
  ru: "Неизвестные параметры, сильнее всего влияющие на решение по каждому участку."
assumptions:
  en: "Assumptions"
  ru: "Допущения"
assumptions_title:
  en: "Assumptions"
  ru: "Исходные допущения"
assumptions_note:
  en: "Costs and effects follow the yellow cells here, the prices and the quantities. The choice of packages does not: that needs a new computation."
  ru: "Стоимость и эффект пересчитываются по жёлтым ячейкам этого листа, расценкам и объёмам. Выбор комплексов при этом не меняется: для него нужен новый расчёт."
skipped:
  en: "Skipped records"
  ru: "Пропущенные записи"
skipped_title:
  en: "Records that were read and not used"
  ru: "Прочитанные, но не использованные записи"
skipped_note:
  en: "The full list is kept with the results of the computation."
  ru: "Полный список хранится вместе с результатами расчёта."
leading_only:
  en: "Beyond the {n} leading sites, only the chosen package is given, and no survey questions."
  ru: "Для участков после первых {n} приведён только выбранный комплекс, без вопросов обследования."
growth:
  en: "Yearly growth of traffic, as a fraction"
  ru: "Годовой рост интенсивности, в долях единицы"
period_start:
  en: "Start of the period"
  ru: "Начало периода"
period_end:
  en: "End of the period"
  ru: "Конец периода"
mandatory:
  en: "mandatory"
  ru: "обязат."
due:
  en: "Mandatory: {work}"
  ru: "Обязательно: {work}"
due_unfunded:
  en: "Mandatory, not funded here: {work}"
  ru: "Обязательно, здесь не финансируется: {work}"
due_unpriced:
  en: "Mandatory, no price: {work}"
  ru: "Обязательно, без расценки: {work}"
price_default:
  en: "default estimate"
  ru: "оценка по умолчанию"
price_own:
  en: "the study's price book"
  ru: "таблица цен исследования"
site:
  en: "Site"
  ru: "Участок"
road:
  en: "Road"
  ru: "Дорога"
start:
  en: "From, km"
  ru: "Начало, км"
end:
  en: "To, km"
  ru: "Конец, км"
rank:
  en: "Rank"
  ru: "Место"
length:
  en: "Length, m"
  ru: "Длина, м"
crashes:
  en: "Crashes"
  ru: "ДТП"
killed:
  en: "Killed"
  ru: "Погибло"
injured:
  en: "Injured"
  ru: "Ранено"
aadt:
  en: "Traffic, vehicles a day"
  ru: "Интенсивность, авт./сут"
rate:
  en: "Crashes per million vehicle-km"
  ru: "ДТП на 1 млн авт.-км"
class:
  en: "Class"
  ru: "Тип участка"
deficiencies:
  en: "Deficiencies"
  ru: "Недостатки"
recommended:
  en: "Advised package"
  ru: "Лучший комплекс"
per_year:
  en: "Crashes a year"
  ru: "ДТП в год"
killed_per_crash:
  en: "Killed per crash"
  ru: "Погибших на ДТП"
injured_per_crash:
  en: "Injured per crash"
  ru: "Раненых на ДТП"
loss:
  en: "Loss a year"
  ru: "Потери в год"
expected:
  en: "Cautious: crashes a year"
  ru: "Осторожная оценка: ДТП в год"
expected_killed:
  en: "Cautious: killed per crash"
  ru: "Осторожная оценка: погибших на ДТП"
expected_injured:
  en: "Cautious: injured per crash"
  ru: "Осторожная оценка: раненых на ДТП"
expected_loss:
  en: "Cautious: loss a year"
  ru: "Осторожная оценка: потери в год"
row:
  en: "Row of table 6.1"
  ru: "Строка табл. 6.1"
measure:
  en: "Measure"
  ru: "Мероприятие"
unit:
  en: "Unit"
  ru: "Ед. изм."
unit_cost:
  en: "Unit price"
  ru: "Цена единицы"
unit_upkeep:
  en: "Upkeep of a unit, a year"
  ru: "Содержание единицы в год"
price_source:
  en: "Source"
  ru: "Источник"
code:
  en: "Code in the price book"
  ru: "Код в таблице цен"
package:
  en: "Package"
  ru: "Комплекс"
funded_year:
  en: "Year in programme"
  ru: "Год в программе"
stretches:
  en: "Where, km"
  ru: "Адрес, км"
quantity:
  en: "Quantity"
  ru: "Объём"
cost:
  en: "Cost"
  ru: "Стоимость"
upkeep:
  en: "Upkeep a year"
  ru: "Содержание в год"
capital:
  en: "Class of work"
  ru: "Вид работ"
planning:
  en: "Planning (5.3)"
  ru: "Планирование (п. 5.3)"
confirm:
  en: "Confirm on site"
  ru: "Подтвердить на месте"
life:
  en: "Life, years"
  ru: "Срок службы, лет"
p:
  en: "P by table 6.1"
  ru: "P по табл. 6.1"
coverage:
  en: "Share treated (6.1)"
  ru: "Доля длины (6.1)"
steps:
  en: "Steps"
  ru: "Ступеней"
odds:
  en: "P / (1 − P)"
  ru: "P / (1 − P)"
key:
  en: "Key"
  ru: "Ключ"
year:
  en: "Year"
  ru: "Год"
reduction:
  en: "P (6.2)"
  ru: "P (6.2)"
effect:
  en: "Losses prevented"
  ru: "Снижение потерь"
investment:
  en: "Investment"
  ru: "Вложения"
flow:
  en: "Cash flow"
  ru: "Поток"
discounted:
  en: "Discounted"
  ru: "С учётом дисконта"
cumulative:
  en: "Cumulative"
  ru: "Нарастающим итогом"
cautious_reduction:
  en: "Cautious: P"
  ru: "Осторожная оценка: P"
cautious_discounted:
  en: "Cautious: discounted"
  ru: "Осторожная оценка: с учётом дисконта"
status:
  en: "Status"
  ru: "Статус"
composition:
  en: "Rows of table 6.1"
  ru: "Строки табл. 6.1"
npv:
  en: "Integral effect"
  ru: "Интегральный эффект"
index:
  en: "Profitability index"
  ru: "Индекс доходности"
irr:
  en: "IRR"
  ru: "ВНД"
payback:
  en: "Payback, years"
  ru: "Окупаемость, лет"
cautious_npv:
  en: "Cautious effect"
  ru: "Эффект по осторожной оценке"
chance:
  en: "Chance of paying"
  ru: "Вероятность окупаемости"
works:
  en: "Works"
  ru: "Работы"
mending_cost:
  en: "Mandatory mending"
  ru: "Обязательные работы"
total_cost:
  en: "Total cost"
  ru: "Всего затрат"
crashes_prevented:
  en: "Crashes prevented"
  ru: "Предотвращено ДТП"
deaths_prevented:
  en: "Lives saved"
  ru: "Сохранено жизней"
question:
  en: "What to establish"
  ru: "Что установить"
stake:
  en: "Effect at stake"
  ru: "Эффект, зависящий от ответа"
opens:
  en: "May open rows of table 6.1"
  ru: "Могут добавиться строки табл. 6.1"
closes:
  en: "May withdraw rows"
  ru: "Могут отпасть строки"
file:
  en: "File"
  ru: "Файл"
reason:
  en: "Reason"
  ru: "Причина"
count:
  en: "Records"
  ru: "Записей"
rows:
  en: "Rows"
  ru: "Строки"
problem:
  en: "What is wrong"
  ru: "Описание ошибки"
time_effect:
  en: "Time effect a year (6.13)"
  ru: "Эффект от изменения времени проезда в год (6.13)"
sections:
  en: "Sections"
  ru: "Участки"
sections_title:
  en: "Uniform sections"
  ru: "Однородные участки"
sections_note:
  en: "An empty coefficient is unknown or does not apply. The total follows a changed one; the level and verdict do not."
  ru: "Пустой коэффициент неизвестен или неприменим. При правке коэффициента итог пересчитывается, уровень и заключение — нет."
seasons:
  en: "Seasons"
  ru: "Сезоны"
seasons_title:
  en: "Uniform sections by season"
  ru: "Однородные участки по сезонам"
seasons_note:
  en: "As on the first sheet, with each season's values."
  ru: "То же, что на первом листе, при сезонных значениях параметров."
season:
  en: "Season"
  ru: "Сезон"
kilometres:
  en: "Kilometres"
  ru: "Километры"
kilometres_title:
  en: "Smoothness and quality by kilometre"
  ru: "Плавность трассы и качество по километрам"
kilometres_note:
  en: "Formulas 1 to 3 and 8."
  ru: "Формулы 1–3 и 8."
graphs:
  en: "Graph"
  ru: "График"
graphs_title:
  en: "Linear graph"
  ru: "Линейный график"
graphs_note:
  en: "Up to {n} sheets; the HTML page has more."
  ru: "Не более {n} листов; остальные — на странице HTML."
remarks:
  en: "Remarks"
  ru: "Замечания"
remarks_title:
  en: "Remarks"
  ru: "Замечания"
remarks_note:
  en: "In order of road and address."
  ru: "В порядке дорог и адресов."
not_checked:
  en: "Not checked"
  ru: "Не проверено"
not_checked_title:
  en: "What could not be checked"
  ru: "Что не удалось проверить"
not_checked_note:
  en: "The absence of a remark on these means nothing."
  ru: "Отсутствие замечаний по этим пунктам ничего не означает."
unknown:
  en: "Unknown"
  ru: "Нет данных"
unknown_title:
  en: "Unknown coefficients"
  ru: "Неизвестные коэффициенты"
unknown_note:
  en: "Each counts as 1."
  ru: "Каждый принят равным 1."
total:
  en: "Total"
  ru: "Итоговый"
level:
  en: "Level"
  ru: "Уровень"
verdict:
  en: "Verdict"
  ru: "Заключение"
few:
  en: "Few inputs"
  ru: "Мало данных"
screen:
  en: "Kilometres"
  ru: "Километры"
screen_title:
  en: "Every kilometre, by expected harm"
  ru: "Все километры по ожидаемому ущербу"
screen_note:
  en: "Counts are those of the period; expected figures are a year's."
  ru: "Число ДТП и пострадавших дано за период, ожидаемые значения — за год."
screen_roads:
  en: "Roads"
  ru: "Дороги"
screen_roads_title:
  en: "Past and expected harm by road"
  ru: "Прошлый и ожидаемый ущерб по дорогам"
screen_roads_note:
  en: "A road runs as far as its crashes and the study's tables show."
  ru: "Протяжённость дороги взята по адресам ДТП и таблицам исследования."
backtest:
  en: "Back-test"
  ru: "Проверка прогноза"
backtest_title:
  en: "The forecast, checked on later years"
  ru: "Проверка прогноза на последующих годах"
harm:
  en: "Leading harm, and its answer"
  ru: "Основной ущерб и мероприятия по его снижению"
killed_loss:
  en: "Expected loss from deaths"
  ru: "Ожидаемые потери от гибели"
injured_loss:
  en: "Expected loss from injuries"
  ru: "Ожидаемые потери от ранений"
killed_reduction:
  en: "Cautious: share of deaths"
  ru: "Осторожная оценка: доля погибших"
injured_reduction:
  en: "Cautious: share of injuries"
  ru: "Осторожная оценка: доля раненых"
cautious_crashes_prevented:
  en: "Cautious: crashes prevented"
  ru: "Осторожная оценка: предотвращено ДТП"
cautious_deaths_prevented:
  en: "Cautious: lives saved"
  ru: "Осторожная оценка: сохранено жизней"
leading_harm:
  en: "Leading harm"
  ru: "Основной ущерб"
work_list:
  en: Work list
  ru: Ведомость работ
work_list_title:
  en: "Work list: road safety works"
  ru: Ведомость работ по повышению безопасности дорожного движения
work_list_note:
  en: Funded works only. Money is in roubles; years count from the start of the programme. A set is one work with all its signs and marking, which the schedules count.
  ru: Только работы, обеспеченные финансированием. Суммы в рублях; годы считаются от начала программы. Комплект — одна работа со всеми её знаками и разметкой; поштучно они даны в ведомостях.
by_road:
  en: By road
  ru: По дорогам
by_road_title:
  en: Totals by road
  ru: Итоги по дорогам
by_road_note:
  en: Money is in roubles.
  ru: Суммы в рублях.
by_year:
  en: "By year"
  ru: "По годам"
by_year_title:
  en: "Totals by year of the programme"
  ru: "Итоги по годам программы"
by_year_note:
  en: "Money is in roubles, without design and VAT."
  ru: "Суммы в рублях, без проектирования и НДС."
by_owner:
  en: "By owner"
  ru: "По значению дорог"
by_owner_title:
  en: "Totals by the roads' owner"
  ru: "Итоги по значению дорог"
by_owner_note:
  en: "Money is in roubles, without design and VAT."
  ru: "Суммы в рублях, без проектирования и НДС."
schedule_signs:
  en: "Signs"
  ru: "Знаки"
schedule_signs_title:
  en: "Schedule of road signs"
  ru: "Ведомость дорожных знаков"
schedule_signs_note:
  en: "Their cost is in the lines of the work list. Of numbers parted by a stroke, the design picks one. A speed in km/h is in brackets. Sizes follow GOST R 52289-2019, 5.1.16 (not checked against the source), outside settlements and where the lanes are known; a dash leaves the size to the design."
  ru: "Стоимость учтена в строках ведомости работ. Из номеров через косую черту один выбирается при проектировании. В скобках — скорость, км/ч. Типоразмер указан по ГОСТ Р 52289-2019, п. 5.1.16 (с первоисточником не сверено) вне населённых пунктов, где известно число полос; прочерк — определить проектом."
schedule_marking:
  en: "Marking"
  ru: "Разметка"
schedule_marking_title:
  en: "Schedule of marking and rumble strips"
  ru: "Ведомость дорожной разметки и шумовых полос"
schedule_marking_note:
  en: "Their cost is in the lines of the work list. A line's length includes its gaps, and one on both sides counts twice. The design sets widths and materials."
  ru: "Стоимость учтена в строках ведомости работ. Длина линии дана с разрывами; линия с обеих сторон учтена дважды. Ширина линий и материал определяются проектом."
schedule_barriers:
  en: "Barriers"
  ru: "Ограждения"
schedule_barriers_title:
  en: "Schedule of barriers, fences and marker posts"
  ru: "Ведомость ограждений и сигнальных столбиков"
schedule_barriers_note:
  en: "Their cost is in the lines of the work list. A row on both sides counts twice. Gaps at junctions and accesses are not deducted."
  ru: "Стоимость учтена в строках ведомости работ. Ряд с обеих сторон учтён дважды. Разрывы на пересечениях и съездах не вычтены."
schedule_lighting:
  en: "Lighting and footways"
  ru: "Освещение и тротуары"
schedule_lighting_title:
  en: "Schedule of lighting and footways"
  ru: "Ведомость освещения и тротуаров"
schedule_lighting_note:
  en: "Their cost is in the lines of the work list. A row on both sides counts twice. The design sets the number of masts."
  ru: "Стоимость учтена в строках ведомости работ. Ряд с обеих сторон учтён дважды. Число опор определяется проектом."
list_line:
  en: "Line of the work list"
  ru: "Строка ведомости работ"
article:
  en: "Article"
  ru: "Наименование"
sign_size:
  en: "Size"
  ru: "Типоразмер"
placing:
  en: "Position"
  ru: "Расположение"
check_first:
  en: "To check or agree first"
  ru: "Проверить и согласовать до начала работ"
road_owner:
  en: "Road's owner"
  ru: "Значение дороги"
mend_within:
  en: "Term by the norm (not checked against the source)"
  ru: "Срок по норме (с первоисточником не сверен)"
by_kind:
  en: By kind of work
  ru: По видам работ
by_kind_title:
  en: Totals by kind of work
  ru: Итоги по видам работ
by_kind_note:
  en: Money is in roubles.
  ru: Суммы в рублях.
decisions:
  en: Decisions
  ru: Решения инженера
decisions_title:
  en: Engineers' decisions
  ru: Решения инженера
decisions_note:
  en: Measures that were forced or forbidden, with the reasons.
  ru: Назначенные и запрещённые мероприятия с указанием причин.
number:
  en: No.
  ru: №
address:
  en: Address, km
  ru: Адрес, км
work:
  en: Work
  ru: Наименование работ
grounds:
  en: Note
  ru: Примечание
work_count:
  en: Works
  ru: Число работ
due_apart:
  en: "Mandatory, from another budget: {work}"
  ru: "Обязательно, из другого бюджета: {work}"
particulars:
  en: "What is to be built"
  ru: "Параметры работы"
upkeep_list:
  en: "Upkeep defects"
  ru: "Дефекты содержания"
upkeep_list_title:
  en: "Defects for the maintenance contractor"
  ru: "Ведомость дефектов для подрядчика по содержанию"
upkeep_list_note:
  en: "These break the operating standard, and must be mended whatever that returns (5.4.6). A defect from a crash card is to be confirmed on site: it may have been mended since. Money is in roubles; a work that mends several defects is priced once."
  ru: "Эти недостатки нарушают требования к содержанию и устраняются независимо от окупаемости (п. 5.4.6). Недостаток из карточки ДТП требует подтверждения на месте: он мог быть устранён. Суммы в рублях; работа, устраняющая несколько недостатков, оценена один раз."
defect:
  en: "Defect"
  ru: "Недостаток"
known_from:
  en: "Known from"
  ru: "Источник сведений"
paid_by:
  en: "Paid from"
  ru: "Источник оплаты"
killed_beyond:
  en: "Cautious: deaths spared beyond the site"
  ru: "Осторожная оценка: меньше погибших за границей участка"
injured_beyond:
  en: "Cautious: injuries spared beyond the site"
  ru: "Осторожная оценка: меньше раненых за границей участка"
delay:
  en: "Delay a year"
  ru: "Потери времени в год"
routes:
  en: Routes
  ru: Маршруты
routes_title:
  en: "Routes: continuous works along roads"
  ru: "Маршруты: сплошные работы вдоль дорог"
routes_note:
  en: Money is in roubles.
  ru: Суммы в рублях.
route:
  en: Route
  ru: Маршрут
deaths_a_year:
  en: Lives saved a year
  ru: Сохранено жизней в год
funded_cost:
  en: Funded
  ru: Включено на сумму
outcome:
  en: In the programme
  ru: В программе
checks:
  en: Checks
  ru: Проверки
checks_title:
  en: What to check first
  ru: Что проверить в первую очередь
checks_note:
  en: Money is in roubles.
  ru: Суммы в рублях.
hanging:
  en: Routes and sites
  ru: Маршруты и участки
settled:
  en: Programme settled
  ru: Доля проверенных работ
