# A site's priority, 1 first, by danger and trend.
source:
  document: mr-2000
  clause: "3.3"
  status: estimate
  reason:
    en: The clause names only the first priority of sites (very dangerous, and stable or progressing); the later ones are ours.
    ru: Пункт называет только первую очередь участков (очень опасные стабильные и прогрессирующие); остальные очереди назначены нами.
priority:
  very_dangerous: {progressing: 1, stable: 1, regressing: 3}
  dangerous: {progressing: 2, stable: 2, regressing: 4}
  low: {progressing: 3, stable: 4, regressing: 5}
