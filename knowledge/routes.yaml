# How continuous works are laid along roads. The rules say where each fits, and the forecast whether it pays.
source:
  document: blackspot
  clause: ""
  status: estimate
  reason:
    en: The least and the greatest length of a route, and the order in which its measures are laid, are our judgement.
    ru: Наименьшая и наибольшая протяжённость работ вдоль дороги и очерёдность их назначения приняты нами.
# Each is credited only with what it adds to those before it. Of two that cannot share a stretch, the earlier is laid
# only where it gains more than the later would. Other measures with a `run` come last.
order: [median_barrier, centre_rumble, edge_rumble, lighting, settlement_lighting, footway, barrier, dressing]
# The shortest run that is worth a tender. A measure that is not named has the least length of its `run`.
least_m: {median_barrier: 2000, centre_rumble: 2000, edge_rumble: 2000, dressing: 1000}
most_m: 25000   # a longer run is parted where it gains least, so that each route can have a year of its own
least_cut: 0.1   # each shorter part that a route offers to a tight budget is shorter by at least this share
asked_together_m: 30000   # works of one road that hang on the same unknown and lie this near share one question
listed_after: 2   # a site lists a continuous measure that does not pay once it has had so many of its target crashes;
                  # in a street or with no forecast, it lists one only then
