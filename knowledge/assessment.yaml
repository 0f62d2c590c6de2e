# What assessing a road from its geometry needs and no document gives.
source:
  document: blackspot
  clause: ""
  status: estimate
  reason:
    en: An unknown coefficient counts as 1. What counts as few inputs, and as a neighbouring element, is ours.
    ru: Неизвестный коэффициент принят равным 1. Порог «мало данных» и расстояние, на котором элементы считаются соседними, назначены нами.
few_inputs_share: 0.5    # a total with fewer of its coefficients known says so
near_m: 100              # an element this close to another lies at it
neighbour_curve_m: 300   # curves this close follow each other
comparison_years: 20
proactive:
  source:
    document: odm-2013
    clause: appendix Г
    status: estimate
    reason:
      en: A stretch at the low level of safety is treated as a site. Its crashes and their severity are forecast from the geometry; casualties per crash are the network's.
      ru: Отрезок с низким уровнем безопасности рассмотрен как участок. Число и тяжесть ДТП на нём спрогнозированы по геометрии; число пострадавших на одно ДТП взято средним по сети.
  dispersion: 1          # per km, where no model of the network gives one
time_effect:
  source:
    document: mr-2000
    clause: 6.13, appendix 2
    status: estimate
    reason:
      en: The time effect follows from the textbook's flow speed, as each measure alone would change it. The cost of a vehicle-hour is derived from the method's example 2.
      ru: Эффект от изменения скорости рассчитан по скорости потока из учебного пособия, для каждого мероприятия в отдельности. Стоимость автомобиле-часа выведена из примера 2 методики.
  vehicle_hour_cost: 204  # roubles of 2000
  sets:  # the attribute that a measure changes, and the one whose value it then takes
    realign_curve: {curve_radius_m: norm_radius_m}
    ease_grade: {steepness_permille: norm_grade_permille}
    widen: &wider {carriageway_m: norm_carriageway_m}
    widen_6_to_7: *wider
    widen_7_to_9: *wider
