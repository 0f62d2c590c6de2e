# What is handed over: the Word report, the work list, the statutory list and passports.
signature:
  en: "Drawn up by: ____________________    Signature: ______________    Date: ____________"
  ru: "Составил: ____________________    Подпись: ______________    Дата: ____________"
approval:
  en: "APPROVED\n________________________\n(post)\n__________  _____________\n(signature)    (name)\n\"___\" ______________ 20___"
  ru: "УТВЕРЖДАЮ\n________________________\n(должность)\n__________  _____________\n(подпись)      (фамилия)\n«___» ____________ 20___ г."
forced:
  en: "an engineer's decision: \"{reason}\""
  ru: "решение инженера: «{reason}»"
budget:
  en: The budget is {budget}.
  ru: Бюджет — {budget}.
no_budget:
  en: No budget is set, so every recommended work is listed.
  ru: Бюджет не задан, поэтому перечислены все рекомендуемые работы.
unit_cost:
  en: Unit cost, RUB
  ru: Цена единицы, руб.
rows_shown:
  en: "Rows shown: {n} of {total}."
  ru: "Показано строк: {n} из {total}."
appendix:
  en: APPENDIX {letter}
  ru: ПРИЛОЖЕНИЕ {letter}
letters:
  en: ABCDEFG
  ru: АБВГДЕЖ
shown:
  en: The details are {where}.
  ru: Сведения приведены {where}.
in_table:
  en: in table {numbers}
  ru: в таблице {numbers}
in_tables:
  en: in tables {numbers}
  ru: в таблицах {numbers}
in_figure:
  en: in figure {numbers}
  ru: на рисунке {numbers}
in_figures:
  en: in figures {numbers}
  ru: на рисунках {numbers}
report:
  en: REPORT
  ru: ОТЧЁТ
contractor:
  en: "Contractor: {name}"
  ru: "Исполнитель: {name}"
customer:
  en: "Customer: {name}"
  ru: "Заказчик: {name}"
object:
  en: "Object: {name}"
  ru: "Объект: {name}"
period:
  en: On the crashes from {start} to {end}
  ru: По данным о ДТП с {start} по {end}
leader:
  en: Head of the work  ______________  ____________________
  ru: Руководитель работы  ______________  ____________________
abstract:
  en: ABSTRACT
  ru: РЕФЕРАТ
contents:
  en: CONTENTS
  ru: СОДЕРЖАНИЕ
introduction:
  en: INTRODUCTION
  ru: ВВЕДЕНИЕ
conclusion:
  en: CONCLUSION
  ru: ЗАКЛЮЧЕНИЕ
sources:
  en: LIST OF SOURCES
  ru: СПИСОК ИСПОЛЬЗОВАННЫХ ИСТОЧНИКОВ
volume:
  en: "Pages: #; figures: {figures}; tables: {tables}; sources: {sources}; appendices: {appendices}."
  ru: "Отчёт # с., {figures} рис., {tables} табл., {sources} источн., {appendices} прил."
keywords:
  en: ROAD SAFETY, CRASH CONCENTRATION SITE, ROAD CONDITIONS, MEASURES, INTEGRAL EFFECT
  ru: БЕЗОПАСНОСТЬ ДВИЖЕНИЯ, УЧАСТОК КОНЦЕНТРАЦИИ ДТП, ДОРОЖНЫЕ УСЛОВИЯ, МЕРОПРИЯТИЯ, ИНТЕГРАЛЬНЫЙ ЭФФЕКТ
abstract_text:
  en: The report studies injury crashes from {start} to {end}. Its aim is to choose works that reduce the number and severity of crashes where they gather.
  ru: Рассмотрены дорожно-транспортные происшествия (ДТП) с пострадавшими за период с {start} по {end}. Цель работы — выбрать мероприятия, которые снизят число и тяжесть ДТП в местах их концентрации.
abstract_sites:
  en: "Sites for which the causes are diagnosed and the measures compared: {n}."
  ru: "Участков, для которых выявлены недостатки и сравнены мероприятия: {n}."
aim:
  en: The aim of this work is to put money where people are most likely to be hurt, and into works that answer the cause. To that end the sites are found, their deficiencies are diagnosed, and packages of measures are compared by their effect.
  ru: Цель работы — направить средства туда, где гибель и ранения людей наиболее вероятны, и на те мероприятия, которые устраняют их причину. Для этого выявлены участки концентрации ДТП, определены недостатки дорожных условий, составлены комплексы мероприятий и оценена их эффективность.
grounds:
  en: "The work follows Rosavtodor's recommendations of 2000 [1], and takes the legal definition of a site from the federal law [2]. It rests on crash records and on what is known of the roads. Where a deficiency is only suspected, the report says so, and it must be confirmed on site."
  ru: "Работа выполнена по Методическим рекомендациям Росавтодора [1], далее — методика; определение места концентрации ДТП взято из федерального закона [2]. Использованы учётные данные о ДТП и имеющиеся сведения о дорогах. Недостатки, выявленные по косвенным признакам, отмечены как предполагаемые и требуют подтверждения на месте."
terms:
  en: Two estimates are used. The one by the method assumes that past crashes will repeat. The cautious one allows for chance in past counts, and credits a measure only with the crashes that it can prevent. The integral effect is the discounted saving of losses, less the costs.
  ru: В отчёте используются две оценки. Оценка по методике предполагает, что прошлая аварийность повторится. Осторожная оценка учитывает случайность прошлых ДТП и засчитывает мероприятию только те из них, которые оно способно предотвратить. Интегральный эффект — это дисконтированное снижение потерь за вычетом затрат.
data_and_method:
  en: Data and method
  ru: Исходные данные и методика
works_lead:
  en: At each site, measures of different classes are made into packages. The programme takes at most one package for a site.
  ru: На каждом участке из мероприятий различной капитальности составлены комплексы. В программу входит не более одного комплекса на участок.
appraisal_lead:
  en: Packages are compared by their integral effect (formula 6.6 of the method).
  ru: Комплексы сравнены по интегральному эффекту (формула 6.6 методики).
all_routes:
  en: List of routes
  ru: Перечень маршрутов
all_sites:
  en: List of sites
  ru: Перечень участков
crashes:
  en: Crashes at the sites described
  ru: ДТП на подробно описанных участках
assumptions:
  en: Assumptions
  ru: Принятые допущения
source_records:
  en: Records of injury crashes from {start} to {end}.
  ru: Учётные данные о ДТП с пострадавшими за период с {start} по {end}.
passports:
  en: Passports of crash concentration sites
  ru: Паспорта участков концентрации ДТП
passport:
  en: "Passport of site {id}: {address}"
  ru: "Паспорт участка {id}: {address}"
passport_continued:
  en: Passport of site {id}, continued
  ru: Паспорт участка {id}, продолжение
estimated_prices:
  en: "Costs are estimates."
  ru: "Стоимость оценочная."
no_statutory_list:
  en: "This result holds no statutory list."
  ru: "В этом результате нет перечня мест концентрации ДТП."
  command:
    en: "Choose its year in the settings, or plan again with --year."
    ru: "Выберите его год в настройках или повторите расчёт с --year."
  page:
    en: "Choose its year on the Settings page."
    ru: "Выберите его год на странице «Настройки»."
list_title:
  en: List of crash concentration sites for {year}
  ru: Перечень аварийно-опасных участков дорог (мест концентрации ДТП) за {year} год
list_rule:
  en: "A site is a junction, or a stretch of up to {outside_m} m outside settlements or {inside_m} m inside one, where a year had {one_type} or more injury crashes of one type, or {any_type} or more of any (Federal law 196-FZ, art. 2; not checked against the edition in force)."
  ru: "Местом концентрации считается перекрёсток либо участок до {outside_m} м вне населённого пункта или до {inside_m} м в нём, где за год произошло не менее {one_type} ДТП с пострадавшими одного вида или не менее {any_type} любых видов (Федеральный закон № 196-ФЗ, ст. 2; не сверено с действующей редакцией)."
list_count:
  en: "Sites in {year}: {n}."
  ru: "Мест концентрации в {year} году: {n}."
list_changes:
  en: "Against {before}, new: {new}; persisting: {persisting}; gone: {gone}."
  ru: По сравнению с {before} годом новых — {new}, сохранилось — {persisting}, выбыло — {gone}.
list_not_compared:
  en: "Sites that cannot be compared with {before}, for want of its records: {n}."
  ru: "Мест, которые нельзя сравнить с {before} годом из-за отсутствия данных: {n}."
list_missing:
  en: "The records seem to lack these months, so the list and the comparison may be incomplete: {months}."
  ru: "В данных, по-видимому, нет следующих месяцев, поэтому перечень и сравнение могут быть неполными: {months}."
list_standing:
  en: Sites of {year}, and first measures
  ru: Места концентрации ДТП {year} года и первоочередные меры
list_standing_note:
  en: "* The programme funds it. The need for a work that rests on crash records alone is to be confirmed on site. Overlapping sites are joined, so one may be longer than the limit."
  ru: "* Включено в программу работ. Необходимость мер, назначенных только по данным о ДТП, требует подтверждения на месте. Перекрывающиеся места объединены, поэтому их длина может превышать предельную."
list_gone:
  en: Sites of {before} that are gone
  ru: Места концентрации {before} года, выбывшие из перечня
list_gone_note:
  en: Many sites go by chance alone, so this proves no effect of any work.
  ru: Места часто выбывают из-за случайных колебаний аварийности, поэтому само по себе это не доказывает эффекта работ.
list_near:
  en: Places one crash short of the threshold in {year}
  ru: Места, где в {year} году число ДТП было на одно меньше порогового
list_near_note:
  en: They are not sites by the law. Overlapping places are joined, so one may show more crashes than any stretch of the limit holds.
  ru: По закону это не места концентрации ДТП. Перекрывающиеся места объединены, поэтому ДТП в строке может быть больше, чем на отрезке предельной длины.
list_near_lead:
  en: "For information: this part is not for approval."
  ru: "Справочно: эта часть не утверждается."
list_column_number:
  en: No.
  ru: №
list_column_place:
  en: Place
  ru: Место
list_column_crashes:
  en: Crashes
  ru: ДТП
list_column_types:
  en: By type
  ru: По видам
list_column_killed:
  en: Killed
  ru: Погибло
list_column_injured:
  en: Injured
  ru: Ранено
list_column_before:
  en: Crashes in {before}
  ru: ДТП в {before} г.
list_column_status:
  en: Status
  ru: Статус
list_column_measures:
  en: First measures
  ru: Первоочередные меры
list_column_responsible:
  en: Responsible
  ru: Ответственный
list_column_deadline:
  en: Deadline
  ru: Срок
list_inside:
  en: in a settlement
  ru: в населённом пункте
list_outside:
  en: outside settlements
  ru: вне населённого пункта
list_new:
  en: new
  ru: новое
list_persisting:
  en: persisting
  ru: сохраняется
list_survey:
  en: survey the site
  ru: обследовать участок
list_unconfirmed:
  en: "In these records, the following sites of the given list reach no threshold in {year}: {places}."
  ru: "По имеющимся данным в {year} году не достигают порога следующие участки заданного перечня: {places}."
source_mr-2000:
  en: "Recommendations on assigning measures to improve road safety at crash concentration sites. Moscow: Rosavtodor, 2000."
  ru: "Методические рекомендации по назначению мероприятий для повышения безопасности движения на участках концентрации дорожно-транспортных происшествий. — М.: Росавтодор, 2000."
source_196-fz:
  en: Federal law 196-FZ on road safety, art. 2.
  ru: Федеральный закон № 196-ФЗ «О безопасности дорожного движения», ст. 2.
source_odm-2013:
  en: "ODM 218.6.009-2013. Recommendations on assessing road safety in road design. Moscow: Rosavtodor, 2014."
  ru: "ОДМ 218.6.009-2013. Методические рекомендации по оценке безопасности движения при проектировании автомобильных дорог. — М.: Росавтодор, 2014."
source_gai-1976:
  en: Guidance on the approval of road construction and reconstruction designs by the traffic police. Moscow, 1976.
  ru: Методические указания по согласованию проектов на строительство и реконструкцию автомобильных дорог органами Госавтоинспекции. — М., 1976.
mandatory:
  en: mandatory
  ru: обязательная работа
list_elsewhere:
  en: "works are planned on its site, but none at this place; survey it"
  ru: "работы намечены на участке, но не в этом месте; обследовать"
