# The kind of planning for each class of work (5.3), and what the "maximum" programme counts (5.4.4).
source:
  document: mr-2000
  clause: 5.3, 5.4.4
  status: estimate
  reason:
    en: Clause 5.3 ties the kind of planning to the class of work, and its details are lost in the scan. The match is ours, and so is the choice of what the "maximum" programme counts.
    ru: Пункт 5.3 связывает вид планирования с капитальностью работ, но подробности утрачены при сканировании. Соответствие назначено нами, как и состав «программы-максимум».
kinds: {maintenance: operational, repair: annual, reconstruction: long_term}
# These soften a fault of geometry (group I) and leave it in place.
palliatives: [curve_island, curve_signs, descent_barrier, warning_signs, junction_signs, speed_limit, settlement_speed_limit, lower_speed_limit]
# These deficiencies depart from no norm.
beyond_norms: [final_coefficient_high, speed_drop, through_traffic]
