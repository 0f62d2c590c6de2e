# An error that a page must word otherwise has the parts `command` and `page`, as a warning has: see warnings.yaml.
# Where the two readings share no sentence, the statement is empty. This holds for the errors of every file here.
no_file:
  en: "no such file or folder. Check the path."
  ru: "нет такого файла или папки. Проверьте путь."
unreadable:
  en: "cannot be read ({detail}). Check that you may open it."
  ru: "не удаётся прочитать ({detail}). Проверьте права доступа."
cannot_write:
  en: "cannot be written ({detail})."
  ru: "не удаётся записать ({detail})."
  command:
    en: "Close it if it is open in Excel, or choose another folder with --out."
    ru: "Закройте файл, если он открыт в Excel, или выберите другую папку через --out."
  page:
    en: "Close it if it is open in Excel, and try again."
    ru: "Закройте файл, если он открыт в Excel, и повторите."
exists:
  en: "already exists and was left as it is. Choose a new folder."
  ru: "уже существует и оставлен без изменений. Выберите новую папку."
demo_edited:
  en: "differs from the shipped example and was left as it is. Run \"blackspot plan\" on its folder, or choose another --out."
  ru: "отличается от поставляемого примера и оставлен без изменений. Запустите «blackspot plan» для его папки или выберите другой --out."
out_is_input:
  en: "results cannot go into the folder that is being read. Give --out another folder, or one inside it."
  ru: "нельзя записать результаты в читаемую папку. Укажите в --out другую или вложенную папку."
unknown_output:
  en: "--write cannot make {names}. Choose from: {known}."
  ru: "--write не умеет создавать {names}. Доступно: {known}."
empty_file:
  en: "the file is empty. Download or save it again, or remove it."
  ru: "файл пуст. Скачайте или сохраните его заново либо удалите."
not_utf8:
  en: "the text is damaged or in an unknown encoding. Save it as UTF-8."
  ru: "текст повреждён или записан в неизвестной кодировке. Сохраните его в UTF-8."
unknown_format:
  en: "this format cannot be read here. Tables may be CSV, XLSX, XLS or ODS; crashes also police XML or JSON, or a zip of them."
  ru: "этот формат здесь не читается. Таблицы могут быть в CSV, XLSX, XLS или ODS; ДТП — также в XML или JSON ГИБДД либо в zip."
not_cards:
  en: "there are no police cards in it. Export the cards again; or, if it is a table kept as HTML or XML, open it in Excel and save it as XLSX."
  ru: "в файле нет карточек ДТП. Выгрузите карточки заново, а если это таблица в HTML или XML, откройте её в Excel и сохраните в XLSX."
bad_archive:
  en: "the archive or workbook is damaged, cut off or locked with a password. Download or save it again."
  ru: "архив или книга повреждены, оборваны или защищены паролем. Скачайте или сохраните файл заново."
bad_workbook:
  en: "the workbook is damaged or locked with a password. Open it and save it again as XLSX."
  ru: "книга повреждена или защищена паролем. Откройте её и сохраните заново в XLSX."
bad_xml:
  en: "the XML is cut off or damaged here. Download the file again."
  ru: "XML здесь оборван или повреждён. Скачайте файл заново."
bad_json:
  en: "the JSON is cut off or damaged. Download the file again."
  ru: "JSON оборван или повреждён. Скачайте файл заново."
bad_csv:
  en: "a quotation mark opens here and does not close. Close or remove it."
  ru: "здесь открыта и не закрыта кавычка. Закройте или удалите её."
bad_yaml:
  en: "this is not plain YAML ({detail}). Check the indents, quotes and brackets; tags are not allowed."
  ru: "ошибка в записи YAML ({detail}). Проверьте отступы, кавычки и скобки; теги не допускаются."
doctype:
  en: "police exports have no DOCTYPE, and entities are never expanded. Export the cards again."
  ru: "в выгрузках ГИБДД не бывает DOCTYPE, а сущности XML не раскрываются. Выгрузите карточки заново."
police_csv:
  en: "this is the police site's CSV export, which has no kilometres, so its crashes cannot be placed on a road. Export the same cards as XML."
  ru: "это выгрузка CSV с сайта ГИБДД: в ней нет километров, поэтому ДТП нельзя привязать к дороге. Выгрузите те же карточки в XML."
limit_size:
  en: "larger than the limit of {limit} MB. Split it by year or region."
  ru: "больше предела в {limit} МБ. Разделите файл по годам или регионам."
limit_unpacked:
  en: "unpacks to more than the limit of {limit} MB. Split it by year or region."
  ru: "после распаковки больше предела в {limit} МБ. Разделите файл по годам или регионам."
limit_ratio:
  en: "holds a large file packed more than {limit} to 1, which no real data is. Check where it came from."
  ru: "содержит большой файл, сжатый более чем в {limit} раз; настоящие данные так не сжимаются. Проверьте его происхождение."
limit_nesting:
  en: "archives are nested more than {limit} deep. Unpack the outer ones."
  ru: "вложенность архивов больше {limit}. Распакуйте внешние архивы."
limit_files:
  en: "holds more than {limit} files. Give only the folder with the study's data."
  ru: "содержит более {limit} файлов. Укажите только папку с данными."
limit_rows:
  en: "has more than {limit} rows. Split it by year or region."
  ru: "содержит более {limit} строк. Разделите файл по годам или регионам."
limit_cells:
  en: "a sheet spreads over more than {limit} cells. Delete stray cells far from the table, or copy the table to a new workbook."
  ru: "лист занимает более {limit} ячеек. Удалите случайные ячейки вдали от таблицы или скопируйте её в новую книгу."
missing_column:
  en: "there is no column \"{name}\"."
  ru: "нет столбца «{name}»."
  command:
    en: "Add it or rename it; a study may also name it in a column map (--columns).{others}"
    ru: "Добавьте или переименуйте его; для таблиц исследования можно указать его в карте столбцов (--columns).{others}"
  page:
    en: "Add it or rename it, and upload the file again on the Data page.{others}"
    ru: "Добавьте или переименуйте его и загрузите файл заново на странице «Данные».{others}"
other_headers:
  en: " Headers that were not recognised: {names}."
  ru: " Нераспознанные заголовки: {names}."
column_twice:
  en: "means the same as the column \"{other}\". Rename or remove one of them."
  ru: "означает то же, что столбец «{other}». Переименуйте или удалите один из них."
no_such_sheet:
  en: "has no table \"{table}\"."
  ru: "нет таблицы «{table}»."
  command:
    en: "Check its headers; \"blackspot init\" writes a template."
    ru: "Проверьте заголовки; шаблон создаёт команда «blackspot init»."
  page:
    en: "Head its columns as the blank workbook does, and upload the file again on the Data page."
    ru: "Назовите столбцы как в пустой книге и загрузите файл заново на странице «Данные»."
roads_or_sites:
  en: "it is unclear whether this lists roads, sites or works done."
  ru: "неясно, дороги это, участки концентрации или выполненные работы."
  command:
    en: "Give it with --roads or --sites, or name it \"roads\", \"sites\" or \"works\"."
    ru: "Укажите файл через --roads или --sites либо назовите его «дороги», «участки» или «работы»."
  page:
    en: "Name the file or sheet \"roads\", \"sites\" or \"works\", and upload the file again on the Data page."
    ru: "Назовите файл или лист «дороги», «участки» или «работы» и загрузите файл заново на странице «Данные»."
no_sites:
  en: "lists no site."
  ru: "не содержит участков."
  command:
    en: "Add rows, or leave out --sites to detect sites."
    ru: "Добавьте строки или уберите --sites, чтобы выявить участки."
  page:
    en: "Add rows, or remove the file on the Data page to have sites found."
    ru: "Добавьте строки или уберите файл на странице «Данные», чтобы участки были выявлены по ДТП."
broken_cell:
  en: "the cell holds an error, a formula with no result, or is cut off ({value}). Type its value."
  ru: "в ячейке ошибка, формула без результата или обрыв ({value}). Введите значение."
future_date:
  en: "{value} is in the future. Mend the year."
  ru: "дата {value} ещё не наступила. Исправьте год."
mapped_absent:
  en: "the column map names the header \"{name}\", which is not here.{hint}"
  ru: "в карте столбцов указан заголовок «{name}», которого здесь нет.{hint}"
extra_cells:
  en: "the row has more cells than the header. Put text or decimals that hold the separator in quotes."
  ru: "в строке больше ячеек, чем в заголовке. Возьмите в кавычки текст или число с разделителем внутри."
empty_cell:
  en: "the cell is empty. Fill it in."
  ru: "ячейка пуста. Заполните её."
no_casualty_counts:
  en: "neither killed nor injured is given. Fill in at least one."
  ru: "не указано ни число погибших, ни число раненых. Заполните хотя бы одно."
not_number:
  en: "\"{value}\" is not a number. Write digits only, such as 7.5."
  ru: "«{value}» — не число. Пишите только цифры, например 7,5."
not_whole:
  en: "\"{value}\" is not a whole number. Write one, such as 2."
  ru: "«{value}» — не целое число. Укажите целое, например 2."
out_of_range:
  en: "{value} is outside {low} to {high}. Check the value and its unit."
  ru: "{value} вне диапазона от {low} до {high}. Проверьте значение и единицу измерения."
ambiguous_number:
  en: "\"{value}\" may be a decimal or {whole}. Leave out the separator of thousands, or write another count of decimals."
  ru: "«{value}» может быть дробью или числом {whole}. Уберите разделитель разрядов или запишите другое число знаков дроби."
date_for_number:
  en: "the cell holds the date {value}; a spreadsheet may have turned a number into it. Type the value again."
  ru: "в ячейке дата {value}; возможно, в неё превратилось число. Введите значение заново."
row_as_date:
  en: "\"{value}\" is a number or date, and no row of table 6.1. Format the cell as text and type the row or id again."
  ru: "«{value}» — число или дата, а не строка табл. 6.1. Задайте ячейке текстовый формат и введите номер или код заново."
wrong_unit:
  en: "the unit \"{unit}\" cannot be turned into {expected}. Convert the values and mend the header."
  ru: "единицу «{unit}» нельзя перевести в {expected}. Пересчитайте значения и исправьте заголовок."
bad_date:
  en: "\"{value}\" is not a date. Write it as 31.12.2024 or 2024-12-31."
  ru: "«{value}» — не дата. Запишите её как 31.12.2024 или 2024-12-31."
ambiguous_date:
  en: "in \"{value}\" either number may be the month."
  ru: "в «{value}» месяцем может быть любое из двух чисел."
  command:
    en: "Write 31.12.2024 or 2024-12-31, or set date_order in a column map."
    ru: "Запишите 31.12.2024 или задайте date_order в карте столбцов."
  page:
    en: "Write it as 31.12.2024 or 2024-12-31."
    ru: "Запишите дату как 31.12.2024."
bad_address:
  en: "\"{value}\" is not an address. Write kilometres and metres as 12+300."
  ru: "«{value}» — не адрес. Запишите километры и метры как 12+300."
metres_twice:
  en: "the kilometre cell \"{value}\" already gives other metres. Keep them in one place."
  ru: "в ячейке километра «{value}» уже указаны другие метры. Оставьте их в одном месте."
ends_before_start:
  en: "the end {end} comes before the start {start}. Swap or mend them."
  ru: "конец {end} раньше начала {start}. Поменяйте их местами или исправьте."
one_of:
  en: "\"{value}\" is not known. Use one of: {codes}."
  ru: "значение «{value}» неизвестно. Допустимы: {codes}."
category_one:
  en: "\"{value}\" does not say which first category is meant. Write Ia for a motorway, or Ib for any other."
  ru: "по значению «{value}» неясно, какая из первых категорий имеется в виду. Укажите I-а для автомагистрали или I-б для остальных."
rows_disagree:
  en: "{other} gives another value for an overlapping stretch of the same length. Mend one, or shorten the one that should win."
  ru: "в другом месте ({other}) задано иное значение для перекрывающегося участка той же длины. Исправьте одно из них или сократите участок, который должен действовать."
post_twice:
  en: "this post has another distance at {other}. Keep one."
  ru: "для этого столба уже задано другое расстояние ({other}). Оставьте одно."
posts_sparse:
  en: "{length} m is too short to reach the next listed post, km {next}, and km {km} is used in between. List every post, or give the whole distance."
  ru: "{length} м слишком мало до следующего столба в списке, км {next}, а между ними используется км {km}. Перечислите все столбы или укажите полное расстояние."
sites_overlap:
  en: "this site overlaps the one at {other}, so crashes would count twice. Join or shorten them."
  ru: "участок перекрывается с другим ({other}), и ДТП были бы учтены дважды. Объедините или сократите их."
alias_clash:
  en: "\"{alias}\" is tied to two roads, or is part of a chain of aliases. Point each alias straight at one road."
  ru: "«{alias}» связано с двумя дорогами или входит в цепочку синонимов. Свяжите каждый синоним напрямую с одной дорогой."
priced_twice:
  en: "{name} is already priced at {other}. Keep one row."
  ru: "цена для {name} уже задана ({other}). Оставьте одну строку."
decisions_disagree:
  en: "the opposite is decided for the same site at {other}. Keep one."
  ru: "для того же участка принято противоположное решение ({other}). Оставьте одно."
forced_clash:
  en: ""
  ru: ""
  command:
    en: "{places}: no package can hold the forced measures {measures}. Force only one of those that exclude each other."
    ru: "{places}: назначенные мероприятия {measures} несовместимы в одном комплексе. Назначьте только одно из взаимоисключающих."
  page:
    en: "No package can hold the forced measures {measures}. See {places}. Force only one of those that exclude each other."
    ru: "Назначенные мероприятия {measures} несовместимы в одном комплексе. См. {places}. Назначьте только одно из взаимоисключающих мероприятий."
no_crashes:
  en: ""
  ru: ""
  command:
    en: "{files}: no crash records were found. Give a crashes table or police cards."
    ru: "{files}: записей о ДТП не найдено. Укажите таблицу ДТП или карточки ГИБДД."
  page:
    en: "No crash records were found. Upload a crashes table or police cards on the Data page."
    ru: "Записей о ДТП не найдено. Загрузите таблицу ДТП или карточки ГИБДД на странице «Данные»."
nothing_usable:
  en: "{files}: no crash can be used ({reasons}). A crash needs a road, a kilometre, a casualty and a date within the period."
  ru: "{files}: нет пригодных ДТП ({reasons}). Нужны дорога, километр, пострадавшие и дата в пределах расчётного периода."
data_runs:
  en: "The records run from {first} to {last}."
  ru: "Записи охватывают даты с {first} по {last}."
  command:
    en: "Check --from and --to."
    ru: "Проверьте --from и --to."
  page:
    en: "Check the period on the Settings page."
    ru: "Проверьте период на странице «Настройки»."
period_backwards:
  en: "The period starts on {start}, after its end on {end}."
  ru: "Начало периода {start} позже его конца {end}."
  command:
    en: "Swap --from and --to."
    ru: "Поменяйте местами --from и --to."
  page:
    en: "Swap the two dates on the Settings page."
    ru: "Поменяйте даты местами на странице «Настройки»."
method_blind:
  en: "The method \"{method}\" can examine none of these crashes: it needs {needs}."
  ru: "Метод «{method}» неприменим ни к одному из этих ДТП: нужны {needs}."
  command:
    en: "Give that with --roads, or use --method auto."
    ru: "Укажите их через --roads или используйте --method auto."
  page:
    en: "Give that on the Data page, or choose every method that fits the data on the Settings page."
    ru: "Загрузите их на странице «Данные» или выберите на странице «Настройки» выявление всеми способами."
no_durable:
  en: ""
  ru: ""
  command:
    en: "durable-rules is not installed here; it needs Linux and Python below 3.13. Use --engine builtin, which gives the same results."
    ru: "durable-rules здесь не установлен: ему нужны Linux и Python ниже 3.13. Используйте --engine builtin, результаты будут теми же."
  page:
    en: "The study's settings ask for a rule engine that is not installed here. Ask whoever set up the study's folder to choose the built-in one, which gives the same results."
    ru: "В настройках исследования выбран механизм правил, который здесь не установлен. Попросите того, кто готовил папку исследования, выбрать встроенный: результаты будут теми же."
not_a_result:
  en: "this is not a result of \"blackspot plan\", or it is damaged. Run the plan again."
  ru: "это не результат команды «blackspot plan», или он повреждён. Выполните расчёт заново."
newer_format:
  en: "format version {version} is unknown to this Blackspot. Upgrade Blackspot."
  ru: "версия формата {version} неизвестна этой версии Blackspot. Обновите Blackspot."
no_such_site:
  en: "The result has no site \"{site}\". Its sites are: {known}."
  ru: "В результате нет участка «{site}». Есть участки: {known}."
no_such_measure:
  en: "\"{name}\" is no measure, row of table 6.1, deficiency or package.{hint}"
  ru: "«{name}» — не мероприятие, не строка табл. 6.1, не недостаток и не комплекс.{hint}"
  command:
    en: "\"blackspot rules list\" shows the names."
    ru: "Названия покажет «blackspot rules list»."
  page:
    en: "Reload the site's page, and choose a measure there."
    ru: "Обновите страницу участка и выберите мероприятие на ней."
unknown_name:
  en: "\"{name}\" is not known. Check its spelling.{hint}"
  ru: "имя «{name}» неизвестно. Проверьте написание.{hint}"
unknown_knowledge:
  en: "no knowledge file has this path. Use the path of the file that it changes, or put new measures under catalogue/.{hint}"
  ru: "в базе знаний нет файла с таким путём. Используйте путь изменяемого файла; новые мероприятия кладите в папку catalogue/.{hint}"
bad_measure_id:
  en: "\"{name}\" cannot be a measure's id. Use letters, digits and underscores, and begin with a letter."
  ru: "«{name}» не подходит как код мероприятия. Используйте буквы, цифры и подчёркивания, начиная с буквы."
measure_taken:
  en: "a measure named {name} exists already. Give yours another id."
  ru: "мероприятие с кодом {name} уже есть. Дайте своему другой код."
entry_missing:
  en: "the measure {name} has no entry here. Add one."
  ru: "здесь нет записи для мероприятия {name}. Добавьте её."
no_yaml:
  en: "this is no folder with YAML files. Check the path."
  ru: "это не папка с файлами YAML. Проверьте путь."
not_mapping:
  en: "\"key: value\" lines are expected here."
  ru: "здесь ожидаются строки вида «ключ: значение»."
repeated_key:
  en: "\"{key}\" appears twice. Keep one, or rename it."
  ru: "«{key}» встречается дважды. Оставьте одно или переименуйте."
yaml_too_large:
  en: "the YAML nests too deep or repeats itself without end. Write it out plainly."
  ru: "YAML слишком глубоко вложен или бесконечно ссылается на себя. Запишите его проще."
yaml_missing:
  en: "it is missing. Add it."
  ru: "отсутствует. Добавьте его."
yaml_empty:
  en: "it is empty. Give it a value."
  ru: "пусто. Укажите значение."
yaml_extra_forbidden:
  en: "there is no such key. Check its spelling and indent."
  ru: "такого ключа нет. Проверьте написание и отступ."
yaml_too_short:
  en: "it is empty. Give at least one entry."
  ru: "пусто. Укажите хотя бы одно значение."
yaml_wrong:
  en: "the value is of the wrong kind ({detail}). Compare it with the example in the docs."
  ru: "значение неподходящего вида ({detail}). Сравните с примером в документации."
must_be:
  en: "the value must be {bound}."
  ru: "значение должно быть {bound}."
must_be_share:
  en: "the value must be {bound}. A share is written as 0.12, not 12."
  ru: "значение должно быть {bound}. Доля записывается как 0.12, а не 12."
bounds_disordered:
  en: "the bounds must run in order from \"high\" to \"limit\"."
  ru: "границы должны идти по порядку от «high» к «limit»."
priority_gap:
  en: "no row covers a deficiency of level {level}. Add one with no conditions."
  ru: "нет строки для недостатка с уровнем {level}. Добавьте строку без условий."
forced_absent:
  en: "the roads table says that there is no {element} here for {name}. Mend the table or the decision."
  ru: "по таблице дорог здесь нет элемента «{element}» для {name}. Исправьте таблицу или решение."
both_languages:
  en: "a translation is missing. Give both \"en\" and \"ru\"."
  ru: "нет перевода. Укажите и «en», и «ru»."
source_unexplained:
  en: "a value that is not \"printed\" needs a \"reason\", and a corrected one also what was \"printed\"."
  ru: "для значения со статусом, отличным от «printed», нужна причина «reason», а для исправленного — ещё и «printed»."
bad_bound:
  en: "\"{value}\" is not a bound. Write one such as \"<=7000\"."
  ru: "«{value}» — не граница. Запишите её, например, как \"<=7000\"."
ragged_table:
  en: "the lengths must rise, and each row needs one count for each length."
  ru: "длины должны возрастать, а в каждой строке нужно по одному числу на длину."
measure_unnamed:
  en: "give the measure a \"row\", an \"id\" or a \"p\"."
  ru: "укажите для мероприятия «row», «id» или «p»."
which_variant:
  en: "{row} has several variants. Name one by its id: {ids}."
  ru: "у {row} несколько вариантов. Укажите код одного из них: {ids}."
row_without_value:
  en: "table 6.1 prints no value for {row}, so it cannot be appraised. Choose another row."
  ru: "в табл. 6.1 нет значения для {row}, поэтому оценить его нельзя. Выберите другую строку."
shares_sum:
  en: "the shares must add up to 1."
  ru: "сумма долей должна быть равна 1."
needed_for_losses:
  en: "formula 6.10 needs {names}. Add them, or give vehicle_km_cost and traffic_mix and no losses to use formula 6.11."
  ru: "для формулы 6.10 нужны {names}. Добавьте их либо задайте vehicle_km_cost и traffic_mix без потерь, чтобы применить формулу 6.11."
needed_for_transport:
  en: "formula 6.11 needs {names}. Add them."
  ru: "для формулы 6.11 нужны {names}. Добавьте их."
needed_for_time:
  en: "a package gives speed_after, so formula 6.13 needs {names}. Add them."
  ru: "у комплекса задана speed_after, поэтому для формулы 6.13 нужны {names}. Добавьте их."
open_elsewhere:
  en: "is open in Excel, Word or LibreOffice, so nothing was written. Close it and try again. If it is not open, delete the hidden file {marker} beside it."
  ru: "открыт в Excel, Word или LibreOffice, поэтому ничего не записано. Закройте его и повторите. Если он не открыт, удалите лежащий рядом скрытый файл {marker}."
quote_unit:
  en: "this real cost was entered per \"{was}\", and the price book now counts {name} per \"{now}\". Take it back on the Data page, and enter it again."
  ru: "реальная стоимость введена за «{was}», а в ценах {name} теперь считается за «{now}». Отмените её на странице «Данные» и введите заново."
measure_without_effect:
  en: "give the measure an effect: p, or effects that each have a factor."
  ru: "задайте эффект мероприятия: p или effects, у каждого из которых есть factor."
bad_points:
  en: "\"{value}\" is not a pair of points. Write the latitude and longitude of each end, such as 56.8301 60.5609; 56.8305 60.5631."
  ru: «{value}» — не пара точек. Укажите широту и долготу каждого конца, например 56.8301 60.5609; 56.8305 60.5631.
no_such_owner:
  en: "The records show no {owner} here; they show {known}."
  ru: "В данных не найдены {owner}; есть только {known}."
  command:
    en: "Choose another owner, or none."
    ru: "Выберите другого владельца или не указывайте его."
  page:
    en: "Choose another owner, or all, on the Settings page."
    ru: "Выберите другого владельца или все дороги на странице «Настройки»."
owner_unknown:
  en: "The records do not say who owns the roads."
  ru: "В данных не указано, кому принадлежат дороги."
  command:
    en: "Add the column \"road_class\" (federal, regional or local) to the crashes, or choose the roads by name."
    ru: "Добавьте в таблицу ДТП столбец «Значение дороги» (федеральная, региональная, местного значения) или выберите дороги по названию."
  page:
    en: "Choose all owners, or the roads by name, on the Settings page."
    ru: "Выберите на странице «Настройки» всех владельцев или дороги по названию."
no_such_road:
  en: No road with crashes is named "{name}", and no name begins so.{hint}
  ru: Среди дорог с ДТП нет дороги «{name}», и ни одно название так не начинается.{hint}
no_such_year:
  en: "There is no crash of {year} to make a statutory list from. The records run from {first} to {last}: choose a year within them."
  ru: "Для перечня мест концентрации нет ни одного ДТП за {year} год. Данные охватывают время с {first} по {last}: выберите год из этого промежутка."
quantity_short:
  en: the quantity of {quantity} m is less than the {length} m that the work runs along. Give a shorter stretch, or a larger quantity.
  ru: объём {quantity} м меньше протяжённости работ ({length} м). Укажите более короткий отрезок или больший объём.
bad_zone:
  en: "\"{value}\" is no time zone. Write one such as Asia/Yekaterinburg or +5."
  ru: «{value}» — не часовой пояс. Напишите, например, Asia/Yekaterinburg или +5.
bad_encoding:
  en: "\"{value}\" is no known encoding. Write one such as cp1252, latin-1 or shift_jis."
  ru: Кодировка «{value}» неизвестна. Напишите, например, cp1252, latin-1 или shift_jis.
same_fault:
  en: "These files have the same fault, so reading stopped: {files}. Mend it in every file, and try again."
  ru: "В этих файлах одна и та же ошибка, поэтому чтение остановлено: {files}. Исправьте её во всех файлах и повторите."
no_temporary_room:
  en: "The sites of a large plan are kept in the folder for temporary files, {folder}, which cannot be written ({detail})."
  ru: "Участки большого плана хранятся в папке временных файлов {folder}, а записать в неё не удаётся ({detail})."
  command:
    en: "Free some room on its disk, or plan fewer roads with --road or --owner."
    ru: "Освободите место на её диске или возьмите меньше дорог через --road или --owner."
  page:
    en: "Free some room on its disk, or choose fewer roads on the Settings page."
    ru: "Освободите место на её диске или выберите меньше дорог на странице «Настройки»."
sheet_too_long:
  en: "The sheet \"{sheet}\" would have more than the million rows that Excel allows."
  ru: "На листе «{sheet}» оказалось бы больше миллиона строк, а Excel столько не вмещает."
  command:
    en: "Take fewer roads with --road or --owner, or leave xlsx out of --write."
    ru: "Возьмите меньше дорог через --road или --owner либо уберите xlsx из --write."
  page:
    en: "Choose fewer roads on the Settings page."
    ru: "Выберите меньше дорог на странице «Настройки»."
