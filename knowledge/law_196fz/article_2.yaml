# A crash concentration site in law. Each edition applies from its calendar year until the next edition.
# An amendment was tabled in 2026: add an edition when it passes.
source:
  document: 196-fz
  clause: "art. 2"
  status: second-hand
  reason:
    en: The statutory thresholds were not checked against the text of the law, and an amendment was tabled in 2026.
    ru: Пороги закона не сверены с его текстом; в 2026 году внесён проект поправки.
as_of: 2026-12-20
editions:
  # The earliest edition also serves the years before the law, so that old data can be studied.
  - {from_year: 0, one_type: 3, any_type: 5, outside_m: 1000, inside_m: 200}
