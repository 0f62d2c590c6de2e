file_added:
  en: "New input: {file}"
  ru: "Новый исходный файл: {file}"
file_missing:
  en: "Input is gone: {file}"
  ru: "Исходный файл исчез: {file}"
file_changed:
  en: "Input changed: {file}"
  ru: "Исходный файл изменён: {file}"
knowledge_changed:
  en: "The knowledge has changed (Blackspot {was} then, {now} now)."
  ru: "База знаний изменилась (тогда Blackspot {was}, сейчас {now})."
rules_changed:
  en: "The rules have changed (Blackspot {was} then, {now} now)."
  ru: "Правила изменились (тогда Blackspot {was}, сейчас {now})."
site_gone:
  en: "No longer a site: {site}"
  ru: "Участок больше не выявляется: {site}"
site_new:
  en: "New site: {site}"
  ru: "Новый участок: {site}"
differs:
  en: "{path}: stored {was}, now {now}"
  ru: "{path}: сохранено {was}, сейчас {now}"
