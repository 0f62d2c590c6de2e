# A deficiency's priority. The first row that fits applies. `on_site` is false where the site's own
# indicators are sound and only their combination with an adjacent stretch is at fault.
source: {document: mr-2000, clause: "table 4.6", status: printed}
rows:
  - {level: critical, on_site: false, priority: IV}
  - level: critical
    linked: true
    priority: I
    source:
      document: mr-2000
      clause: table 4.6, row 1
      status: corrected
      printed: "низкий"
      reason:
        en: Table 4.2 has no "low" level; "critical" is meant.
        ru: В табл. 4.2 нет «низкого» уровня; имеется в виду критический.
  - level: critical
    priority: III
    source:
      document: mr-2000
      clause: table 4.6
      status: estimate
      reason:
        en: No row covers a critical indicator with no link to the crashes; priority III is taken.
        ru: Для критического показателя без связи с ДТП строки нет; принят приоритет III.
  - {level: limit, linked: true, priority: II}
  - {level: limit, priority: III}
  - {level: medium, priority: "0"}
  - {level: high, priority: "0"}
  - {level: null, linked: true, priority: II, source: &ungraded {document: mr-2000, clause: table 4.6, status: estimate, reason: {
      en: A deficiency that tables 4.3 to 4.5 do not grade takes the priority of the limit level.,
      ru: "Недостатку, который не оценивается по табл. 4.3-4.5, назначен приоритет предельного уровня."}}}
  - {level: null, priority: III, source: *ungraded}
