# Wordings that agree with a number: "one|many" in English, and the forms for "1|2|5" in Russian.
sites_found:
  en: "{n} crash concentration site was found.|{n} crash concentration sites were found."
  ru: "Выявлен {n} участок концентрации ДТП.|Выявлено {n} участка концентрации ДТП.|Выявлено {n} участков концентрации ДТП."
at_sites:
  en: "at {n} site|at {n} sites"
  ru: "на {n} участке|на {n} участках|на {n} участках"
along_routes:
  en: "along {n} route|along {n} routes"
  ru: "на {n} маршруте|на {n} маршрутах|на {n} маршрутах"
records_read:
  en: "{n} crash record was read|{n} crash records were read"
  ru: "Прочитана {n} запись о ДТП|Прочитано {n} записи о ДТП|Прочитано {n} записей о ДТП"
crashes_happened:
  en: "{n} injury crash happened|{n} injury crashes happened"
  ru: "произошло {n} ДТП с пострадавшими|произошло {n} ДТП с пострадавшими|произошло {n} ДТП с пострадавшими"
killed:
  en: "{n} person was killed|{n} people were killed"
  ru: "погиб {n} человек|погибли {n} человека|погибли {n} человек"
injured:
  en: "{n} person was injured|{n} people were injured"
  ru: "ранен {n} человек|ранены {n} человека|ранены {n} человек"
years:
  en: "{n} year|{n} years"
  ru: "{n} год|{n} года|{n} лет"
spared_crashes:
  en: "{n} crash|{n} crashes"
  ru: "{n} ДТП|{n} ДТП|{n} ДТП"
spared_deaths:
  en: "{n} death|{n} deaths"
  ru: "{n} жизнь|{n} жизни|{n} жизней"
spared_injuries:
  en: "{n} injury|{n} injuries"
  ru: "{n} ранение|{n} ранения|{n} ранений"
sites_given:
  en: "{n} listed site was studied.|{n} listed sites were studied."
  ru: "Рассмотрен {n} участок из заданного перечня.|Рассмотрено {n} участка из заданного перечня.|Рассмотрено {n} участков из заданного перечня."
corridors_too:
  en: The forecast picks {n} more, as a corridor.|The forecast picks {n} more, as corridors.
  ru: Ещё {n} участок (коридор) выбран по прогнозу.|Ещё {n} участка (коридора) выбрано по прогнозу.|Ещё {n} участков (коридоров) выбрано по прогнозу.
foreseen_too:
  en: "{n} more is picked for its geometry.|{n} more are picked for their geometry."
  ru: Ещё {n} участок выбран по геометрии.|Ещё {n} участка выбрано по геометрии.|Ещё {n} участков выбрано по геометрии.
