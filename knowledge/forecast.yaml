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
  least_work_m: 100           # a shorter work is evaluated over this length
  luck_error: 0.1             # the relative error of what an evaluation puts down to luck; it widens the interval
  least_traffic_spread: 1.2   # the geometric standard deviation of traffic below which its exponent is taken as 1
  exponent: [0, 2]            # the bounds of the fit
  dispersion: [0.01, 50]      # per km; the upper bound keeps an interval from closing to a point
  confidence: 0.9             # of every interval and simulated range
  most_in_given_sites: 0.9    # with more of the crashes inside a given list of sites, the data does not show a network
  most_years: 10              # of records that inform the forecast
borrowing:
  source: &borrowing
    document: blackspot
    clause: ""
    status: estimate
    reason:
      en: How far a kilometre borrows from its neighbours, like roads and older years is chosen by forecasting each year of these records from the others. The values tried, and those that stand when the records cannot tell, are ours.
      ru: Веса соседних километров, подобных дорог и прошлых лет подобраны по точности прогноза каждого года по остальным. Перебираемые значения и значения на случай нехватки данных назначены нами.
  # A weight is a number of crashes. With a weight of 10, a ratio of observed to expected crashes is worked out as if
  # 10 more had been expected and had happened: 30 against 10 gives (30 + 10) / (10 + 10) = 2.
  group_weight: 10            # for like roads, settlements and junctions
  kind_weight: 30             # for a network's own figures of a kind, against those of vocabulary/kinds.yaml
  on_the_spot: 0.5            # the usual value of `spots.share`
  place_weight: 2             # within a site, for a kind lying evenly along it and not where its crashes were
  crashes:
    dispersion: {usual: 2, values: [0.1, 0.25, 0.5, 0.7, 1, 1.4, 2, 2.8, 4, 6, 10, 20, 50]}   # the weight of the prior, per km
    tail: &tail {usual: 0.3, values: [0, 0.3, 0.5, 0.7]}                # how much commoner very bad places are than a gamma has them
    near_weight: {usual: 4, values: [0.5, 1, 2, 4, 8, 16, 64, 1000]}
    near_km: {usual: 3, values: [1, 3, 6, 10]}
    wide_weight: {usual: 2, values: [0.25, 0.5, 1, 2, 4, 8, 32, 128, 1000]}
    wide_km: {usual: 25, values: [12, 25, 50, 100]}
    short_road: {usual: 1, values: [0.1, 0.2, 0.35, 0.5, 0.7, 1]}     # against like roads, one that a crash or two alone show
    older_year: {usual: 0.8, values: [0.5, 0.6, 0.7, 0.8, 0.9, 1]}    # a year's weight against the next one's
    drift: {usual: 0.05, values: [0, 0.02, 0.05, 0.1, 0.2]}           # relative variance of a kilometre's change
  kinds:                      # for each kind, for darkness and for a wet surface
    weight: {usual: 8, values: [2, 4, 8, 16, 32, 100, 1000]}
    reach_km: {usual: 3, values: [1, 3, 8, 20, 50]}
    neighbour: {usual: 0.25, values: [0, 0.1, 0.25, 0.5, 1]}          # a neighbour's crash against the kilometre's own
  severity:
    weight: {usual: 100, values: [10, 30, 100, 300, 1000]}
    reach_km: {usual: 8, values: [1, 3, 8, 20, 50]}
    neighbour: {usual: 0.5, values: [0, 0.25, 0.5, 1]}
    density: {usual: 0.4, values: [0, 0.2, 0.4, 0.6, 0.8]}            # deaths per crash go as (1 + crashes a km-year)^-this
    # They also go as (1 + deaths a km-year over the network's mean)^-this, which pulls the highest estimates down.
    pull: {usual: 0.3, values: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6]}
spots:
  source: *borrowing
  kinds: [junction, crossing] # each is learnt apart where cards or the roads table name enough of them:
  least_alike: 20
  longest_m: 300              # a listed element that is longer is no spot
  # Of the crashes at no named spot, the share that happen at spots all the same.
  share: [0.01, 0.025, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95]
  rare: {share: 0.05, size: 3}              # where the search for them begins, if that fits better than the usual
  finer: [0.8, 0.9, 1.1, 1.2]               # factors that are tried at last on the chosen size
  reach_m: {usual: 50, values: [50, 100, 150]}   # crashes this near each other are at one spot; addresses often step by 100 m
  sizes:                      # for each kind, and for the unnamed spots
    # Crashes a year at the spot of a usual crash.
    size: {usual: 0.5, values: [0.03, 0.06, 0.1, 0.15, 0.22, 0.33, 0.5, 0.7, 1, 1.4, 2, 3, 4.5, 7, 12, 20]}
    weight: {usual: 1, values: [-0.75, -0.5, -0.25, 0.05, 0.25, 0.5, 0.7, 1, 1.4, 2, 4, 8, 16, 50]}   # of like spots against its own crashes
    tail: *tail
    # The size goes as these powers of the road's traffic, of the side road's, of the crashes a km-year on the
    # neighbouring kilometres, and of those on the rest of its own against the neighbours'.
    traffic: {usual: 0.5, values: [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5]}
    side_traffic: {usual: 0.4, values: [0, 0.2, 0.4, 0.6, 0.8]}
    crowding: {usual: 0.5, values: [0, 0.25, 0.5, 0.75, 1]}
    own_kilometre: {usual: 0, values: [0, 0.5, 1]}
validation:
  source: *borrowing
  most_folds: 5               # the latest years that are held back in turn
  most_kilometres: 20000      # a larger network is sampled
  least_gain: 0.5             # in log-likelihood, for which a value is changed
  least_gain_of_deaths: 2     # among so few, some choice always gains a little by luck
  least_gain_of_spots: 10     # over having no unnamed spots, for which their values are changed at all
screening:
  source:
    document: blackspot
    clause: ""
    status: estimate
    reason:
      en: Corridors are the parts of the network's worst twentieth, by expected loss, that lie in no site. That share is ours.
      ru: Коридоры — не вошедшие в участки отрезки из 5% сети с наибольшими ожидаемыми потерями. Эта доля назначена нами.
  top_share: 0.05
  least_corridor_m: 500     # a piece with no crash of its own must be a whole kilometre
  # A back-test's verdict, on the worst twentieth. These bounds are ours too.
  least_tested_crashes: 10  # with fewer later crashes to expect there, it cannot tell
  chance_deviations: 2      # two counts differ when they are so many Poisson deviations apart
  most_error: 0.2           # a forecast further than this from the outcome is off
  rival_measure: centre_rumble  # a replayed programme stands beside this one measure, laid down the forecast
  # The back-test asks whether each of these lasts where its tag showed a pattern.
  patterns: {pedestrian: pedestrian, head_on: oncoming, angle: priority, run_off: off_road, dark: dark, wet: wet}
harm:
  source:
    document: blackspot
    clause: ""
    status: estimate
    reason:
      en: What counts as an answer to a kind of crash, and as harm in the dark, is ours.
      ru: Что считать мерой против данного вида ДТП и что — ущербом в темноте, определено нами.
  dark_share: 0.6             # of a kind's expected loss, from which it is said to be in the dark
  least_effect: 0.1           # a measure that prevents less of a kind is no answer to it
  least_rest_m: 3000          # a site is compared with the rest of its road only if there is this much of it
severity:
  source:
    document: blackspot
    clause: ""
    status: estimate
    reason:
      en: Deaths and injuries per crash are shrunk towards the network's, or for a small network towards those of 4,329 road crashes of Sverdlovsk region (2015-2020).
      ru: Число погибших и раненых на одно ДТП приближено к среднему по сети, а для малой сети — к среднему по 4329 ДТП на дорогах Свердловской области (2015-2020).
  least_crashes: 30
  weight: [10, 1000]          # the bounds of the weight of the usual severity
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
  effect_spread: 0.5          # of a measure's term in formula 6.2, where its study gives no standard error
  default_cost_spread: 0.4
  own_cost_spread: 0.15
