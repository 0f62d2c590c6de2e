# What a page or a document calls an entry that was made in the workbench.
answer:
  en: "the answer \"{name}\" for {road}, km {stretch}"
  ru: "ответ «{name}» — {road}, км {stretch}"
force:
  en: "the decision to force \"{name}\" on {road}, km {stretch}"
  ru: "решение назначить «{name}» — {road}, км {stretch}"
forbid:
  en: "the decision to forbid \"{name}\" on {road}, km {stretch}"
  ru: "решение запретить «{name}» — {road}, км {stretch}"
quote:
  en: "the real cost of \"{name}\" on {road}, km {stretch}"
  ru: "фактическая стоимость работы «{name}» — {road}, км {stretch}"
price:
  en: "your figure for \"{name}\""
  ru: "ваша цена «{name}»"
done:
  en: "the work finished on {date} on {road}, km {stretch}"
  ru: "работы, оконченные {date}, — {road}, км {stretch}"
by_the_user:
  en: "entered by the user"
  ru: "введено пользователем"
on_page:
  en: "(to change it, see the {page} page)"
  ru: "(изменить можно на странице «{page}»)"
new:
  en: "(which you are entering now)"
  ru: "(вводится сейчас)"
