# Values that the method needs and no document gives.
detection:
  source:
    document: blackspot
    clause: ""
    status: estimate
    reason:
      en: Where traffic is unknown, roads are grouped, their lengths estimated from crash addresses, and long chains of sites cut to their densest parts.
      ru: Где интенсивность неизвестна, дороги сгруппированы, их длина оценена по адресам ДТП, а длинные цепочки участков сведены к самым плотным частям.
  stray_gap_m: 50000         # a longer gap between crashes is not counted in a road's estimated length
  longest_chain_m: 4000      # 2.8 allows sites of 3 km, and its example 3 merges two into 3.7; longer chains are parted
  missed_in_district: 30     # a district's downloads look missing where it has none of so many expected crashes
  restart_apart_m: 100000    # crashes at one address and so far apart on the ground lie on two chainages
  own_group_crashes: 30      # a road of unknown category with this many crashes is a group of its own (2.8)
  missing_month_mean: 7      # an empty month looks missing when other months average this many records
  coordinate_slack_m: 2000   # coordinates may put two crashes this much further apart than their addresses do
  percent_like_grade: 12     # when no grade is steeper, the column may be in per cent
cutting:
  source:
    document: blackspot
    clause: ""
    status: estimate
    reason:
      en: A site too long to design is cut where it has fewest crashes. Clause 2.8 allows 3 km; the other lengths are ours.
      ru: Участок, слишком длинный для проектирования, разделён там, где меньше всего ДТП. Пункт 2.8 допускает 3 км; остальные длины назначены нами.
  uncut_m: 3200              # three kilometres between posts may be a little longer than 3,000 m
  longest_m: 3000            # of a part
  shortest_m: 1000
  thin_within_m: 500         # crashes this near to a cut count against it
  step_m: 100                # a cut is made at a round address
extents:
  source:
    document: blackspot
    clause: extent
    status: estimate
    reason:
      en: Where no survey gives the extent of a defect or an element, it is estimated around the crashes that record it.
      ru: Где протяжённость недостатка или элемента не обследована, она оценена по адресам ДТП, в которых он отмечен.
  least_site_m: 200          # a shorter site is studied, priced and rated over this length
  recorded_defect_m: 250     # a recorded defect or a pattern is taken to reach this far each way from its crashes
  recorded_element_m: 20     # the length of a junction, bridge or stop known only from cards
  same_element_m: 100        # cards this close that name one kind of element mean the same one
  small_element_zone_m: 50   # zone of a level crossing, stop, crossing or parking area, as for a junction
  beside_site_m: 1000        # a work beyond a site earns by the forecast of this much road there
  adjacent_m: 300            # how far beyond a site adjacent stretches are compared (table 4.5)
  curve_below_m: 2000        # a larger radius is no curve: K5 of 1976 is 1 there
  grade_above_permille: 30   # a milder slope is no grade element
grading:
  source:
    document: blackspot
    clause: ""
    status: estimate
    reason:
      en: Gaps against design norms are graded by the 10% and 20% steps that table 4.4 uses for superelevation.
      ru: Отступления от норм проектирования оценены по ступеням 10% и 20%, как вираж в табл. 4.4.
  norm_gap_pct: {medium: "<=10", limit: "<=20"}
  multilane_from: 4          # lanes; tables 3.2, 4.3 and 4.5 have no line for three
  least_coefficients: 3      # the final crash coefficient is not computed from fewer partial ones
patterns:
  source:
    document: blackspot
    clause: ""
    status: estimate
    reason:
      en: The thresholds at which repeated crashes count as a pattern are ours.
      ru: Пороги, при которых повторяемость ДТП считается закономерностью, назначены нами.
  least_count: 2             # one crash is no pattern
  least_ratio: 1.5           # the site's share against the rest of the network
  most_probability: 0.1      # the chance of so many at the network's share
  least_network: 30          # with fewer crashes elsewhere, the reference shares of vocabulary/tags.yaml serve
  pool_below: 6              # a site with fewer crashes is also tested together with like sites (4.6.1)
  pool_probability: 0.02
  pool_aadt_ratio: 1.5       # like sites differ in traffic by no more than this
packages:
  source:
    document: blackspot
    clause: ""
    status: estimate
    reason:
      en: What counts as a far cheaper package that comes close, and the weights of survey questions, are ours.
      ru: Критерий «намного дешевле при близком эффекте» и веса вопросов обследования назначены нами.
  close_effect_share: 0.85   # example 1 calls a gap of 13% slight
  far_cheaper_share: 0.35
  frontier_points: 1         # packages offered between the best by index and the best by effect
  cautious_cost_weights: [2, 5]   # cheaper cautious packages: the best when a rouble spent must return this many
  opening_chance: 0.2        # in ranking survey questions: that an answer opens a measure,
  closing_chance: 0.5        # and that it withdraws one
  named_on_cards: [junction, bridge, rail, stop]   # a card names these when a crash is at one, so no survey looks for them
