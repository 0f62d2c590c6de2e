# The assumptions of the cautious forecast, which stands beside the method's figures.
model:
  source:
    document: blackspot
    clause: ""
    status: estimate
    reason:
      en: Expected crashes are an empirical Bayes estimate from a model fitted on this network. What counts as enough data for it is ours.
      ru: Ожидаемое число ДТП — эмпирическая байесовская оценка по модели, подобранной для этой сети. Порог достаточности данных назначен нами.
  least_kilometres: 20
  least_crashes: 30
  least_years: 0.9            # of records before a work, and after it, to evaluate it
  least_traffic_spread: 1.2   # the geometric standard deviation of traffic below which its exponent is taken as 1
  exponent: [0, 2]            # the bounds of the fit
  dispersion: [0.01, 50]      # per km; the upper bound keeps an interval from closing to a point
  confidence: 0.9             # of every interval and simulated range
  most_in_given_sites: 0.9    # with more of the crashes inside a given list of sites, the data does not show a network
severity:
  source:
    document: blackspot
    clause: ""
    status: estimate
    reason:
      en: Deaths and injuries per crash are shrunk towards the network's, or for a small network towards those of 4,329 road crashes of Sverdlovsk region (2015-2020).
      ru: Число погибших и раненых на одно ДТП приближено к среднему по сети, а для малой сети — к среднему по 4329 ДТП на дорогах Свердловской области (2015-2020).
  least_crashes: 30
  weight: [10, 100]           # the network's mean counts as this many crashes; the data chooses between the bounds
  killed_per_crash: 0.274
  injured_per_crash: 1.43
simulation:
  source:
    document: blackspot
    clause: ""
    status: estimate
    reason:
      en: The spreads of measures' effects and of costs in the simulation are ours; table 6.1 gives none.
      ru: Разброс эффекта мероприятий и их стоимости в имитационном расчёте назначен нами; в табл. 6.1 его нет.
  draws: 1000
  # Standard deviations of a logarithm. Each factor has a mean of 1.
  effect_spread: 0.5          # of a measure's term in formula 6.2
  default_cost_spread: 0.4
  own_cost_spread: 0.15
