step_data:
  en: "Data"
  ru: "Данные"
step_sites:
  en: "Sites"
  ru: "Участки"
step_programme:
  en: "Programme"
  ru: "Программа"
step_reports:
  en: "Reports"
  ru: "Отчёты"
to_data:
  en: "To the data"
  ru: "К данным"
to_sites:
  en: "See the sites"
  ru: "К участкам"
to_programme:
  en: "Set the budget"
  ru: "К программе"
to_reports:
  en: "Get the reports"
  ru: "К отчётам"
welcome:
  en: "Where do crashes gather, and what will stop them?"
  ru: "Где концентрируются ДТП и что с этим делать?"
welcome_text:
  en: "Give Blackspot your crash records. It finds the dangerous sites, asks what it needs to know of them, and draws up a programme for your budget."
  ru: "Дайте Blackspot данные о ДТП. Он найдёт опасные участки, спросит о них самое важное и составит программу работ под ваш бюджет."
drop:
  en: "Drop files here, or click to choose them"
  ru: "Перетащите файлы сюда или нажмите, чтобы выбрать"
drop_hint:
  en: "Police XML or zip, or tables of crashes, roads and prices in Excel or CSV"
  ru: "Выгрузки ГИБДД в XML или zip либо таблицы ДТП, дорог и цен в Excel или CSV"
open_demo:
  en: "Open the demo"
  ru: "Открыть пример"
blank:
  en: "A blank workbook for roads and prices"
  ru: "Пустая книга для дорог и цен"
folder_note:
  en: "Everything stays on this computer, in the folder {folder}"
  ru: "Всё остаётся на этом компьютере, в папке {folder}"
files:
  en: "Files of the study"
  ru: "Файлы исследования"
remove:
  en: "take out"
  ru: "убрать"
cannot_read:
  en: "The study cannot be planned yet. Mend or take out the file (of two versions, the older), or add what is missing:"
  ru: "Расчёт пока невозможен. Исправьте или уберите файл (из двух версий — старую) либо добавьте недостающее:"
read:
  en: "Records read"
  ru: "Прочитано записей"
used:
  en: "Crashes used"
  ru: "Использовано ДТП"
skipped:
  en: "Skipped"
  ru: "Пропущено"
found:
  en: "Sites found"
  ru: "Выявлено участков"
missing:
  en: "What is missing"
  ru: "Чего не хватает"
missing_roads:
  en: "A roads table. Without it, causes are judged from the cards alone. Each site will ask you what matters most."
  ru: "Таблицы дорог. Без неё причины оцениваются только по карточкам. На каждом участке программа спросит самое важное."
missing_traffic:
  en: "Traffic counts. Without them, sites have no crash rate or class of danger."
  ru: "Интенсивности движения. Без неё у участков нет коэффициента аварийности и степени опасности."
missing_prices:
  en: "Your own prices. The default ones are rough estimates."
  ru: "Ваших цен. Цены по умолчанию — грубая оценка."
names:
  en: "Are these one road?"
  ru: "Это одна и та же дорога?"
names_note:
  en: "Pairs of names that nearly match: {n}. Join two only if they share one chainage; a reverse direction or an approach road often has its own."
  ru: "Пар похожих названий: {n}. Объединяйте, только если километраж общий; у обратного направления или подъезда он часто свой."
name_crashes:
  en: "crashes: {n}, km {low}–{high}"
  ru: "ДТП: {n}, км {low}–{high}"
name_in_table:
  en: "in your table, with no crashes"
  ru: "в вашей таблице, без ДТП"
same:
  en: "One road"
  ru: "Одна"
different:
  en: "Different"
  ru: "Разные"
entered:
  en: "What you have entered"
  ru: "Что вы ввели"
entry_answers:
  en: "Answer"
  ru: "Ответ"
entry_decisions:
  en: "Decision"
  ru: "Решение"
entry_quotes:
  en: "Cost"
  ru: "Стоимость"
undo:
  en: "undo"
  ru: "отменить"
undone:
  en: "The entry is taken back."
  ru: "Запись отменена."
saved:
  en: "Saved"
  ru: "Сохранено"
save:
  en: "Save"
  ru: "Сохранить"
close:
  en: "Close"
  ru: "Закрыть"
sites_lead:
  en: "Ranked {basis}. Open a site to see why, to answer its questions, or to change its package."
  ru: "Участки упорядочены {basis}. Откройте участок, чтобы увидеть обоснование, ответить на вопросы или изменить комплекс."
site_report:
  en: "Word report on this site"
  ru: "Отчёт Word по участку"
questions:
  en: "What to find out first"
  ru: "Что выяснить в первую очередь"
questions_note:
  en: "These answers could change the decision most. Skip what you do not know."
  ru: "Эти ответы сильнее всего влияют на решение. Чего не знаете — пропустите."
no_questions:
  en: "No further answer would change the measures here."
  ru: "Новые ответы мероприятий здесь не изменят."
more_questions:
  en: "More questions"
  ru: "Ещё вопросы"
opens:
  en: "May call for: {name}"
  ru: "Может потребовать: {name}"
closes:
  en: "May rule out: {name}"
  ru: "Может отменить: {name}"
answer:
  en: "Answer"
  ru: "Ответ"
stretch:
  en: "Stretch, km"
  ru: "Отрезок, км"
element_stretch:
  en: "If there is one, give its own start and end, km"
  ru: "Если есть — укажите его собственные начало и конец, км"
off_site:
  en: "\"{stretch}\" is not within this site or next to it. Write its start and then its end, such as 12+300–12+500."
  ru: "«{stretch}» выходит за этот участок и его окрестности. Укажите начало, затем конец, например 12+300–12+500."
deficiencies_new:
  en: "Now found: {names}."
  ru: "Выявлено: {names}."
deficiencies_gone:
  en: "No longer found: {names}."
  ru: "Больше не выявляется: {names}."
measures_new:
  en: "Now considered: {names}."
  ru: "Теперь рассматривается: {names}."
measures_gone:
  en: "No longer considered: {names}."
  ru: "Больше не рассматривается: {names}."
package_now:
  en: "The best package now costs {cost}, for an effect of {npv}; it was {was}."
  ru: "Лучший комплекс теперь стоит {cost} и даёт эффект {npv}; было {was}."
nothing_changed:
  en: "The diagnosis and the best package stay as they were."
  ru: "Диагноз и лучший комплекс не изменились."
site_moved:
  en: "The site now runs from {start} to {end}."
  ru: "Теперь участок занимает {start}–{end}."
site_gone:
  en: "With the data as it now is, there is no site at that address."
  ru: "При нынешних данных по этому адресу участка концентрации нет."
build:
  en: "Build a package"
  ru: "Составить комплекс"
build_note:
  en: "Tick measures, and the figures follow. Type a real cost over an estimate to use it at this site."
  ru: "Отмечайте мероприятия — цифры пересчитаются. Чтобы учесть реальную стоимость на этом участке, введите её вместо оценки."
why:
  en: "why?"
  ru: "почему?"
cost:
  en: "Cost"
  ru: "Стоимость"
cost_roubles:
  en: "Cost, RUB"
  ru: "Стоимость, руб."
real_cost:
  en: "Real cost"
  ru: "Реальная стоимость"
your_price:
  en: "your price"
  ru: "ваша цена"
prevents:
  en: "prevents {share}% of crashes"
  ru: "снижает число ДТП на {share}%"
against_best:
  en: "recommended: {npv}"
  ru: "у рекомендуемого: {npv}"
tick_something:
  en: "Tick at least one measure."
  ru: "Отметьте хотя бы одно мероприятие."
conflict_alternative:
  en: "\"{first}\" and \"{second}\" are two ways to do one job. Untick one."
  ru: "«{first}» и «{second}» — два способа решить одну задачу. Оставьте один."
conflict_includes:
  en: "Of \"{first}\" and \"{second}\", one includes the other. Untick one."
  ru: "Из «{first}» и «{second}» одно входит в состав другого. Оставьте одно."
conflict_needless:
  en: "Of \"{first}\" and \"{second}\", one makes the other needless. Untick one."
  ru: "Из «{first}» и «{second}» одно делает другое ненужным. Оставьте одно."
needs:
  en: "\"{first}\" works only together with: {second}."
  ru: "«{first}» выполняется только вместе с: {second}."
adopt:
  en: "Make it this site's package"
  ru: "Назначить этот комплекс"
adopt_reason:
  en: "Why this package?"
  ru: "Почему именно этот комплекс?"
any_measure:
  en: "Any other measure"
  ru: "Любое другое мероприятие"
any_note:
  en: "Choose a row of table 6.1 to see why it is or is not proposed. You can overrule that; your reason goes into the proof."
  ru: "Выберите строку табл. 6.1, чтобы узнать, почему она предложена или нет. Решение можно изменить; ваша причина войдёт в обоснование."
choose_measure:
  en: "Choose a measure…"
  ru: "Выберите мероприятие…"
reason:
  en: "Your reason"
  ru: "Причина решения"
reason_needed:
  en: "Choose a measure, and give a reason: an auditor will ask for it."
  ru: "Выберите мероприятие и укажите причину: её спросит проверяющий."
force:
  en: "Force"
  ru: "Назначить"
forbid:
  en: "Forbid"
  ru: "Запретить"
budget:
  en: "Budget, RUB"
  ru: "Бюджет, руб."
budget_hint:
  en: "such as 50M"
  ru: "например, 50 млн"
objective:
  en: "Aim"
  ru: "Цель"
objective_effect:
  en: "greatest effect"
  ru: "наибольший эффект"
objective_lives:
  en: "most lives saved"
  ru: "сохранить больше жизней"
objective_crashes:
  en: "fewest crashes"
  ru: "предотвратить больше ДТП"
basis:
  en: "Choose by"
  ru: "Выбирать"
basis_method:
  en: "the method"
  ru: "по методике"
basis_cautious:
  en: "the cautious forecast"
  ru: "по осторожной оценке"
mending:
  en: "Mandatory mending"
  ru: "Обязательные работы"
mending_first:
  en: "from this budget, first"
  ru: "из этого бюджета, первыми"
mending_apart:
  en: "from another budget"
  ru: "из другого бюджета"
apply:
  en: "Draw up"
  ru: "Составить"
limits:
  en: "Several years, and limits by class of work"
  ru: "Несколько лет и лимиты по видам работ"
limits_note:
  en: "Part the years with semicolons: 50M; 30M. One limit serves every year."
  ru: "Годы разделяйте точкой с запятой: 50 млн; 30 млн. Один лимит действует на каждый год."
choose_sites:
  en: "Sites in and out"
  ru: "Какие участки входят"
locks_need_budget:
  en: "Set a budget to lock sites in or out."
  ru: "Чтобы закреплять и исключать участки, задайте бюджет."
in_programme:
  en: "In the programme"
  ru: "В программе"
funded:
  en: "year {year}"
  ru: "год {year}"
your_choice:
  en: "Your choice"
  ru: "Ваше решение"
free:
  en: "by merit"
  ru: "по расчёту"
lock_in:
  en: "lock in"
  ru: "включить"
lock_out:
  en: "lock out"
  ru: "исключить"
unlock:
  en: "Remove this lock"
  ru: "Снять закрепление"
file_report_docx:
  en: "Treatment report"
  ru: "Отчёт о мероприятиях"
file_report_docx_note:
  en: "For Word: data, diagnosis, measures, appraisal and conclusions, ready to edit and sign."
  ru: "Для Word: данные, диагностика, мероприятия, оценка и выводы — можно править и подписывать."
file_programme_xlsx:
  en: "Work programme"
  ru: "Программа работ"
file_programme_xlsx_note:
  en: "For Excel: works, quantities and costs, with live formulas."
  ru: "Для Excel: работы, объёмы и стоимость с работающими формулами."
file_report_html:
  en: "Report with every proof"
  ru: "Отчёт со всеми обоснованиями"
file_report_html_note:
  en: "One file for any browser. Send it to whoever asks \"why this measure?\""
  ru: "Один файл для любого браузера. Отправьте его тому, кто спросит: «Почему именно это мероприятие?»"
file_survey_xlsx:
  en: "Survey checklist"
  ru: "Лист обследования"
file_survey_xlsx_note:
  en: "Questions for the crew. Fill it in, and drop it on the first page."
  ru: "Вопросы для выезда. Заполните и загрузите на первой странице."
file_sites_geojson:
  en: "Map layer"
  ru: "Слой для карты"
file_sites_geojson_note:
  en: "Sites as points, for QGIS."
  ru: "Участки в виде точек, для QGIS."
file_skipped_csv:
  en: "Skipped records"
  ru: "Пропущенные записи"
file_skipped_csv_note:
  en: "Each record that was not used, and why."
  ru: "Каждая неиспользованная запись и причина."
file_result_json:
  en: "The whole result"
  ru: "Полный результат"
file_result_json_note:
  en: "For the archive, and for other programs."
  ru: "Для архива и для других программ."
size:
  en: "{n} KB"
  ru: "{n} КБ"
reports_note:
  en: "They hold all that you have entered. \"blackspot plan\" on this folder gives the same."
  ru: "В них учтено всё, что вы ввели. Команда «blackspot plan» для этой папки даёт то же самое."
working:
  en: "Working it out"
  ru: "Идёт расчёт"
working_note:
  en: "The page opens by itself when this is done. Meanwhile you can use the others."
  ru: "Страница откроется сама, когда расчёт закончится. Другими страницами можно пользоваться."
busy:
  en: "Nothing was saved, because the study is being worked out again. Try once more in a moment."
  ru: "Ничего не сохранено: исследование пересчитывается. Повторите через несколько секунд."
problem:
  en: "This cannot be shown yet"
  ru: "Это пока нельзя показать"
no_page:
  en: "There is no such page."
  ru: "Такой страницы нет."
offline:
  en: "The workbench does not answer. Reload the page to see what was saved; if it does not open, start \"blackspot serve\" again."
  ru: "Рабочее место не отвечает. Обновите страницу, чтобы увидеть, что сохранено; если она не откроется, снова запустите «blackspot serve»."
outdated:
  en: "Nothing was saved: the study was changed, in another tab or in its files, after this page was opened. Reload the page, and enter it again."
  ru: "Ничего не сохранено: после открытия этой страницы исследование изменили в другой вкладке или в файлах. Обновите страницу и введите заново."
too_large:
  en: "{name} was not taken: it is over {most} MB. Zip it, or copy it into the study folder."
  ru: "Файл {name} не принят: он больше {most} МБ. Упакуйте его в zip или скопируйте в папку исследования."
form_too_large:
  en: "Nothing was saved: the text is too long."
  ru: "Ничего не сохранено: текст слишком длинный."
outside_study:
  en: "is a link that leads out of the study folder. Put the file itself there."
  ru: "это ссылка за пределы папки исследования. Положите туда сам файл."
cannot_save:
  en: "cannot be written ({detail}). Choose a folder that you may write to."
  ru: "не удаётся записать ({detail}). Выберите папку, доступную для записи."
demo_needs_empty:
  en: "The demo opens only in an empty study, so that its made-up crashes never mix with real ones."
  ru: "Пример открывается только в пустом исследовании, чтобы вымышленные ДТП не смешались с настоящими."
foreign:
  en: "Refused: the workbench answers only its own pages on this computer."
  ru: "Отказано: рабочее место отвечает только собственным страницам на этом компьютере."
port_taken:
  en: "Port {port} cannot be used ({detail}). Choose another with --port, or leave that out."
  ru: "Порт {port} недоступен ({detail}). Укажите другой в --port или не указывайте вовсе."
masked:
  en: "What you set here comes before these settings of settings.yaml: {names}."
  ru: "Заданное здесь действует вместо этих настроек из settings.yaml: {names}."
adopted:
  en: "In the chosen package"
  ru: "В назначенном комплексе"
build_legend:
  en: "P is the share of crashes that the measure prevents (table 6.1). A measure marked (?) rests on a suspicion: confirm it on site."
  ru: "P — доля ДТП, которую предотвращает мероприятие (табл. 6.1). Отмеченное знаком (?) назначено по предположению: подтвердите его на месте."
entry_at_fault:
  en: "Something entered earlier no longer fits the data. The Data page lists every entry, and can take it back."
  ru: "Введённое ранее больше не соответствует данным. На странице «Данные» перечислено всё введённое, и его можно отменить."
