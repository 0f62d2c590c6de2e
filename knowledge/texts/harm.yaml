most:
  en: "Most of the expected loss here ({share}%) is {kind}."
  ru: "Основную часть ожидаемых потерь здесь ({share}%) дают {kind}."
largest:
  en: "The largest part of the expected loss here ({share}%) is {kind}."
  ru: "Наибольшую долю ожидаемых потерь здесь ({share}%) дают {kind}."
in_the_dark:
  en: "{kind} in the dark"
  ru: "{kind} в темноте"
none_seen:
  en: "None is recorded here in the period: that is a forecast from earlier years and like roads."
  ru: "За расчётный период их здесь не зарегистрировано: это прогноз по прежним годам и подобным дорогам."
answered:
  en: "The recommended answer: {works}."
  ru: "Для их предупреждения рекомендуется: {works}."
passed_over_method:
  en: "The best answer ({work}) costs {cost} and has a cautious effect of {npv}; the method does not choose it."
  ru: "Лучшее мероприятие против них ({work}) стоит {cost} и по осторожной оценке даёт эффект {npv}; по методике оно не выбрано."
passed_over_cautious:
  en: "The best answer ({work}) costs {cost} and alone has an effect of {npv}, but adds nothing to the recommended package."
  ru: "Лучшее мероприятие против них ({work}) стоит {cost} и отдельно даёт эффект {npv}, но к рекомендуемому комплексу выгоды не добавляет."
does_not_pay:
  en: "The best answer ({work}) costs {cost} and does not pay; it would if a life were valued at {life}, and not {now}."
  ru: "Лучшее мероприятие против них ({work}) стоит {cost} и не окупается; оно окупилось бы, если бы потери от гибели человека составляли {life} вместо {now}."
never_pays:
  en: "The best answer ({work}) costs {cost} and does not pay."
  ru: "Лучшее мероприятие против них ({work}) стоит {cost} и не окупается."
rest_unrelated:
  en: "The recommended package treats other crashes."
  ru: "Рекомендуемый комплекс направлен на другие ДТП."
no_answer:
  en: "The records show no cause at which to aim a measure against them; a survey is needed."
  ru: "По имеющимся данным назначить мероприятие для их предупреждения нельзя; нужно обследование."
by_action:
  en: "Advised against them, with no effect claimed: {actions}."
  ru: "Для их предупреждения предлагается (без оценки эффекта): {actions}."
hangs:
  en: "The first thing to learn is whether {assumed}. If so, the best answer ({work}) would give {npv} for {cost}."
  ru: "Сначала требуется выяснить, верно ли, что {assumed}. Если да, лучшее мероприятие ({work}) даст эффект {npv} при стоимости {cost}."
only_if:
  en: "What follows holds only if {assumed}."
  ru: "Дальнейшие выводы верны, только если {assumed}."
untold:
  en: "The records name this kind in {n} of the crashes; other collisions are divided by the usual shares."
  ru: "Число ДТП, где этот вид указан прямо, — {n}; прочие столкновения распределены по видам в типичных долях."
rest_general:
  en: "The recommended package acts on that harm only among other crashes."
  ru: "Рекомендуемый комплекс влияет на эти ДТП наряду с прочими, но специально на них не направлен."
table:
  en: "Harm by kind of crash"
  ru: "Ущерб по видам ДТП"
kind:
  en: "Kind"
  ru: "Вид ДТП"
expected:
  en: "Expected crashes a year"
  ru: "Ожидается ДТП в год"
loss:
  en: "Expected loss a year, thousand RUB"
  ru: "Ожидаемые потери в год, тыс. руб."
aimed:
  en: "Appraised measures aimed at it"
  ru: "Оценённые мероприятия против них"
note:
  en: "A fraction is a share of crashes whose records do not tell their kind. The forecast also draws on earlier years and on the road around."
  ru: "Дробное число — доля ДТП, вид которых в записях не указан. Прогноз учитывает также прежние годы и соседние километры."
line:
  en: "{kind}: crashes {crashes}, killed {killed}, injured {injured}; expected {expected} a year, a loss of {loss}"
  ru: "{kind}: ДТП {crashes}, погибло {killed}, ранено {injured}; ожидается {expected} в год, потери {loss}"
short:
  en: "{kind}: {share}% of the expected loss"
  ru: "{kind}: {share}% ожидаемых потерь"
probably_loses:
  en: "probably loses money"
  ru: "скорее всего, убыточен"
loses:
  en: "It probably loses money: its chance of paying is {chance}."
  ru: "Скорее всего, он убыточен: вероятность окупаемости {chance}."
pays_all_the_same_cautious:
  en: "On average it still pays, since what it may gain is more than what it may lose."
  ru: "В среднем он всё же окупается, так как возможный выигрыш больше возможного убытка."
pays_all_the_same_method:
  en: "That is by the cautious forecast. By the method, which takes past crashes to repeat, it pays."
  ru: "Это вывод осторожной оценки. По методике, которая исходит из повторения прошлых ДТП, он окупается."
recommended_so:
  en: "The recommendation rests on that."
  ru: "На этом и основана рекомендация."
n_lose:
  en: "Packages that probably lose money: {n} of {total}, costing {cost}."
  ru: Скорее всего, не окупятся комплексы на сумму {cost} ({n} из {total}).
beside:
  en: "The method does not choose these measures. Each alone, on the cautious forecast: {works}."
  ru: "По методике эти мероприятия не выбираются. Каждое отдельно, по осторожной оценке: {works}."
beside_one:
  en: "{work}, an effect of {npv} for {cost}"
  ru: "{work} — эффект {npv} при стоимости {cost}"
if_assumed:
  en: "if {assumed}"
  ru: "если {assumed}"
other_cautious:
  en: On the cautious forecast, packages would be recommended at {n} of the sites, for {cost}, with a cautious effect of {npv}; the choice would differ at {differ}.
  ru: "При выборе по осторожной оценке число рекомендуемых комплексов составило бы {n}, их стоимость — {cost}, эффект по этой оценке — {npv}. Участков, где выбор был бы другим: {differ}."
other_method:
  en: By the method, packages would be recommended at {n} of the sites, for {cost}, with an effect by the method of {npv}; the choice would differ at {differ}.
  ru: "При выборе по методике число рекомендуемых комплексов составило бы {n}, их стоимость — {cost}, эффект по методике — {npv}. Участков, где выбор был бы другим: {differ}."
mandatory:
  en: Mandatory work comes to {total}, of which the packages cover {covered}.
  ru: Стоимость обязательных работ — {total}, из них {covered} уже учтено в комплексах.
