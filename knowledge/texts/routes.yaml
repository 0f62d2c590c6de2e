not_continuous:
  en: "a rule with `along` must propose continuous measures alone: {measures}"
  ru: "правило с `along` может предлагать только сплошные работы: {measures}"
tests_crashes:
  en: "a rule with `along` tests the road alone, and \"{name}\" is about its crashes. Remove that condition, or `along`"
  ru: "правило с `along` проверяет только дорогу, а «{name}» относится к ДТП. Уберите это условие или `along`"
forced_clash:
  en: "the work cannot be forced on this stretch. {reason} Change one of the two."
  ru: "на этом отрезке работу назначить нельзя. {reason} Измените одно из двух решений."
forced_beyond:
  en: "part of this stretch lies where neither crashes nor a table show the road (it is known within {known}). Shorten the stretch, or add the road to the roads table."
  ru: "часть отрезка лежит там, где дорога не известна ни по ДТП, ни по таблицам (она известна в пределах {known}). Сократите отрезок или внесите дорогу в таблицу дорог."
forbidden:
  en: "It is forbidden there by a decision: \"{reason}\" ({place})."
  ru: "Там она запрещена решением: «{reason}» ({place})."
forced:
  en: "It is forced by a decision: \"{reason}\" ({place})."
  ru: "Работа назначена решением: «{reason}» ({place})."
taken:
  en: "Another work takes its place there: {work}."
  ru: "Там её место занимает другая работа: {work}."
as_decided:
  en: "The decision says so."
  ru: "Так указано в решении."
goes_on:
  en: "The same work goes on as another route, since none is longer than {km} km."
  ru: "Та же работа продолжается другим маршрутом: один маршрут не бывает длиннее {km} км."
road_ends:
  en: "Beyond, neither crashes nor a table show the road."
  ru: "Дальше дорога не известна ни по ДТП, ни по таблицам."
no_fit:
  en: "Beyond, the measure does not fit. {fact}."
  ru: "Дальше мероприятие не подходит. {fact}."
fact_there:
  en: "{name}: {value}"
  ru: "{name}: {value}"
unknown_there:
  en: "{name}: unknown"
  ru: "{name}: нет сведений"
rival_better:
  en: "Beyond, another measure gains more in its place."
  ru: "Дальше выгоднее другое мероприятие."
no_return:
  en: "Beyond, the forecast is lower: each rouble would return {kopecks} kopecks."
  ru: "Дальше прогноз ниже: каждый рубль вернул бы {kopecks} коп."
aside_routes:
  en: "it fits, and is left to the routes, which lay it wherever it pays along the road"
  ru: "подходит, но назначается маршрутами: там, где окупается вдоль дороги"
aside_no_return:
  en: "it fits, but neither this site's forecast nor its crashes call for it"
  ru: "подходит, но ни прогноз, ни ДТП на этом участке его не оправдывают"
through:
  en: "Routes that run through the site"
  ru: "Маршруты, проходящие через участок"
line:
  en: "{id}: {work}, km {start}–{end}"
  ru: "{id}: {work}, км {start}–{end}"
title:
  en: "Route {id}: {road}, {start}–{end}"
  ru: "Маршрут {id}: {road}, {start}–{end}"
brief:
  en: "{work}: {road}, km {start}–{end} ({km} km)."
  ru: "{work}: {road}, км {start}–{end} ({km} км)."
happened:
  en: "Crashes on it from {start} to {end}: {crashes}; killed {killed}, injured {injured}. The forecast, which lays it, expects {expected} deaths a year."
  ru: "ДТП на нём с {start} по {end}: {crashes}; погибло {killed}, ранено {injured}. Ожидаемое число погибших в год по прогнозу, на котором он основан: {expected}."
gain:
  en: "It costs {cost}. On the cautious forecast it prevents {deaths} deaths a year, and its integral effect is {npv}."
  ru: "Стоимость — {cost}. По осторожной оценке предотвращённых смертей в год: {deaths}; интегральный эффект — {npv}."
fits:
  en: "Why it fits"
  ru: "Почему работа подходит"
starts:
  en: "It starts at {at}. {reason}"
  ru: "Начало — {at}. {reason}"
stops:
  en: "It ends at {at}. {reason}"
  ru: "Конец — {at}. {reason}"
ends:
  en: "Why it starts and ends there. No run is shorter than a tender needs, and short gaps are closed"
  ru: "Почему такие границы. Слишком короткие отрезки не назначаются, а короткие разрывы закрываются"
subject_to_check:
  en: "Subject to a check that {assumed}."
  ru: "При условии проверки, что {assumed}."
otherwise:
  en: "If {answer}, the work to weigh in its place is: {work}, on {km} km, for {cost}, with an effect of {npv}."
  ru: "Если {answer}, вместо неё следует рассмотреть другую работу: {work}; протяжённость {km} км, стоимость {cost}, эффект {npv}."
crashes:
  en: "Crashes on the route"
  ru: "ДТП на маршруте"
effects:
  en: "What it does"
  ru: "Как работа действует"
forecast:
  en: "The forecast that it follows, a year's by kilometre"
  ru: "Прогноз на год по километрам"
cell:
  en: "{start}–{end}: crashes {crashes}, killed {killed}, injured {injured}"
  ru: "{start}–{end}: ДТП {crashes}, погибших {killed}, раненых {injured}"
cost:
  en: "Cost: {length} m × {unit_cost} = {cost}; upkeep {upkeep} a year; life in years: {life}"
  ru: "Стоимость: {length} м × {unit_cost} = {cost}; содержание {upkeep} в год; срок службы, лет: {life}"
parts:
  en: "The whole route, and its best parts for a tight budget. Each is credited with what it adds to the routes laid before it (formula 6.2)"
  ru: "Весь маршрут и его лучшие части для малого бюджета. Учтено только то, что он добавляет к ранее назначенным маршрутам (формула 6.2)"
part:
  en: "{name}: {stretches}. It prevents a discounted loss of {benefit} and costs {cost}: an integral effect of {npv} after upkeep, index {index}"
  ru: "{name}: {stretches}. Предотвращённые потери с дисконтированием {benefit}, стоимость {cost}; интегральный эффект за вычетом содержания {npv}, индекс {index}"
funded:
  en: "The programme funds {stretches} in year {year}, for {cost}. Beside its other works, that adds an effect of {npv}."
  ru: "В программу на год {year} включено: {stretches}, стоимость {cost}. Вместе с другими работами программы это добавляет эффект {npv}."
lives:
  en: "The programme prevents about {deaths} deaths a year{share}, on the cautious forecast. Over the works' lives, each death prevented costs {each}."
  ru: "По осторожной оценке программа сократит число погибших примерно на {deaths} чел. в год{share}. За срок службы работ одна сохранённая жизнь обходится в {each}."
of_all:
  en: " ({share}% of those expected on these roads)"
  ru: " ({share}% от ожидаемого на этих дорогах)"
more_lives:
  en: "Another {budget} would prevent about {deaths} more a year."
  ru: "Увеличение бюджета на {budget} сократило бы число погибших ещё примерно на {deaths} чел. в год."
no_more_lives:
  en: "Another {budget} would add nothing that pays."
  ru: "Ещё {budget} не добавили бы окупаемых работ."
not_proven:
  en: "This is the best choice found, and is not proven the best: works that meet were valued in turn, and each route was tried at some of its lengths."
  ru: "Это лучший из найденных вариантов, но оптимальность не доказана: совпадающие по месту работы оценивались поочерёдно, а для маршрутов рассмотрены не все варианты протяжённости."
checks:
  en: "Works for {cost} rest on what is usual for such roads, and are funded subject to a check. Questions to answer: {n}. The first {first} settle {share}% of the programme."
  ru: "Работы на {cost} назначены по типичным для таких дорог условиям и включены при условии проверки. Вопросов для проверки: {n}. После ответа на первые из них ({first}) доля работ, не требующих проверки, достигнет {share}% по стоимости."
settlement:
  en: "cards of that kilometre that name a settlement: {n} of {total}"
  ru: "карточек этого километра с населённым пунктом: {n} из {total}"
by_route:
  en: "{work}, as part of route {id}"
  ru: "{work} в составе маршрута {id}"
by_unfunded_route:
  en: "{work}, as part of route {id} (not funded here)"
  ru: "{work} в составе маршрута {id} (здесь не включён в программу)"
not_funded_here:
  en: "The programme does not fund {id} at this site."
  ru: "На этом участке маршрут {id} в программу не включён."
few_checks:
  en: "Works for {cost} rest on what is usual for such roads, and are funded subject to a check. Questions that settle them all: {n}."
  ru: "Работы на {cost} назначены по типичным для таких дорог условиям и включены при условии проверки. Вопросов для проверки: {n}."
forced_quantity:
  en: "this stretch becomes a route, whose quantity is its length of {length} m. Leave the quantity empty, and put any further cost into the price."
  ru: "этот отрезок становится маршрутом, объём которого равен его длине: {length} м. Оставьте объём пустым, а дополнительные затраты учтите в цене."
