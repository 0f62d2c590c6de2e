app:
  en: "Finds crash concentration sites, diagnoses them and chooses road safety measures."
  ru: "Выявляет участки концентрации ДТП, ставит диагноз и выбирает мероприятия по безопасности движения."
plan:
  en: "The whole job: sites, diagnosis, measures and ranked packages."
  ru: "Полный расчёт: участки, диагноз, мероприятия и ранжированные комплексы."
sites:
  en: "Find and classify sites only."
  ru: "Только выявить и классифицировать участки."
appraise:
  en: "The economics of given packages."
  ru: "Экономическая оценка заданных комплексов."
demo:
  en: "Plan a made-up district."
  ru: "Расчёт для вымышленного района."
init:
  en: "Start a study folder with a workbook to fill in."
  ru: "Создать папку исследования с книгой для заполнения."
why:
  en: "Why a measure was proposed, or why not."
  ru: "Почему мероприятие предложено или почему нет."
verify:
  en: "Compute a stored result again and report what differs."
  ru: "Пересчитать сохранённый результат и показать расхождения."
rules:
  en: "List, show, check and test the rules."
  ru: "Список, просмотр, проверка и тестирование правил."
rules_list:
  en: "List the rules."
  ru: "Перечислить правила."
rules_show:
  en: "Show one rule."
  ru: "Показать одно правило."
rules_check:
  en: "Find mistakes in the rules."
  ru: "Найти ошибки в правилах."
rules_test:
  en: "Run each rule's examples."
  ru: "Выполнить примеры каждого правила."
crashes:
  en: "Crash files, archives, workbooks or a study folder."
  ru: "Файлы ДТП, архивы, книги или папка исследования."
roads:
  en: "Table of what is known of the roads. May be repeated."
  ru: "Таблица сведений о дорогах. Можно указать несколько раз."
posts:
  en: "Table of distances between kilometre posts."
  ru: "Таблица расстояний между километровыми столбами."
given_sites:
  en: "Table of sites to study, instead of detecting them."
  ru: "Таблица участков для рассмотрения вместо их выявления."
prices:
  en: "Your price book."
  ru: "Ваш справочник цен."
decisions:
  en: "Table of measures that you force or forbid."
  ru: "Таблица назначенных и запрещённых мероприятий."
aliases:
  en: "Table of other names of the same roads."
  ru: "Таблица других названий тех же дорог."
columns:
  en: "Column map for tables in another layout."
  ru: "Карта столбцов для таблиц другого вида."
own_rules:
  en: "Folder of your own rules."
  ru: "Папка с вашими правилами."
knowledge:
  en: "Folder of your changes to the tables and norms."
  ru: "Папка с вашими изменениями таблиц и норм."
method:
  en: "How to detect sites. Default: auto."
  ru: "Способ выявления участков. По умолчанию: auto."
from:
  en: "First day of the period."
  ru: "Первый день периода."
to:
  en: "Last day of the period."
  ru: "Последний день периода."
rank:
  en: "What to rank by. Default: effect."
  ru: "По какому показателю ранжировать. По умолчанию: effect."
growth:
  en: "Yearly growth of traffic; 0.03 is 3%."
  ru: "Годовой рост интенсивности; 0.03 — это 3%."
strict:
  en: "Stop at an unreadable crash record instead of skipping it."
  ru: "Остановиться на нечитаемой записи о ДТП, а не пропускать её."
engine:
  en: "Rule engine. Default: durable where it is installed."
  ru: "Машина правил. По умолчанию durable, если она установлена."
write:
  en: "What to write, parted by commas."
  ru: "Что записать, через запятую."
out:
  en: "Folder for the results."
  ru: "Папка для результатов."
top:
  en: "How many sites to print. Default: 20 on a terminal, else all."
  ru: "Сколько участков показать. По умолчанию 20 в терминале, иначе все."
json:
  en: "Print only JSON."
  ru: "Вывести только JSON."
lang:
  en: "Language. Default: the locale's."
  ru: "Язык. По умолчанию язык системы."
version:
  en: "Print the version."
  ru: "Показать версию."
case:
  en: "YAML file of the site and its packages."
  ru: "Файл YAML с участком и комплексами."
folder:
  en: "The new study folder."
  ru: "Новая папка исследования."
result:
  en: "Folder that holds result.json."
  ru: "Папка с файлом result.json."
site:
  en: "The site's id, such as S3."
  ru: "Номер участка, например S3."
measure:
  en: "A measure's id or row of table 6.1, a deficiency's code, or a package's name."
  ru: "Код мероприятия или строка табл. 6.1, код недостатка либо имя комплекса."
rule:
  en: "The rule's id."
  ru: "Идентификатор правила."
