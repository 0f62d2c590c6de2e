one_conclusion:
  en: "a rule needs just one of \"find\", \"propose\", and \"remark\" with its \"remedy\"."
  ru: "в правиле должно быть что-то одно: «find», «propose» или «remark» вместе с «remedy»."
too_large:
  en: "the rule is too large: at most {conditions} conditions and {clauses} ways to fire. Split it."
  ru: "правило слишком велико: не более {conditions} условий и {clauses} вариантов срабатывания. Разделите его."
too_many:
  en: "The rules fire in {n} ways; the limit is {most}. Remove some."
  ru: "У правил {n} вариантов срабатывания при пределе {most}. Удалите часть правил."
not_numeric:
  en: "\"{name}\" cannot be compared so. Only numbers take below, at_most, above and at_least; give a value, a list, or \"known: true\"."
  ru: "«{name}» нельзя так сравнивать. below, at_most, above и at_least применимы только к числам; укажите значение, список или «known: true»."
plain_unless:
  en: "\"{name}\" cannot stand in \"unless\". List the conditions one by one: each blocks on its own."
  ru: "«{name}» нельзя использовать в «unless». Перечислите условия по одному: каждое блокирует правило само."
same_id:
  en: "the id \"{id}\" is already used at {other}. Rename one rule."
  ru: "идентификатор «{id}» уже занят ({other}). Переименуйте одно из правил."
cycle:
  en: "these depend on each other in a cycle: {cycle}. Break it."
  ru: "циклическая зависимость: {cycle}. Разорвите её."
never_fires:
  en: "the rule {id} can never fire for {conclusion}: {reason}."
  ru: "правило {id} никогда не сработает для {conclusion}: {reason}."
never_found:
  en: "no rule that can fire finds {code}"
  ru: "ни одно работающее правило не выявляет {code}"
contradiction:
  en: "no value of {name} meets its conditions"
  ru: "ни одно значение {name} не отвечает его условиям"
example_fails:
  en: "example {n} of {id} expects {expected}, and got: {got}."
  ru: "пример {n} правила {id} ожидает {expected}, а получено: {got}."
expected_true:
  en: "a firing"
  ru: "срабатывания"
expected_false:
  en: "no firing"
  ru: "несрабатывания"
remark_on_deficiency:
  en: "a remark can test attributes only, and no deficiency."
  ru: "замечание может проверять только параметры дороги, но не недостатки."
