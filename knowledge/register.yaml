# The federal register of roads (СКДФ). Its columns are in vocabulary/columns.yaml.
codes:
  source:
    document: skdf
    clause: ""
    status: second-hand
    reason:
      en: The register's columns and codes are known from another user's notes. Its traffic is declared, not counted. Its category IВ is taken as Ib, and a motorway or an expressway as having a median.
      ru: Столбцы и коды СКДФ известны по заметкам другого пользователя. Интенсивность в СКДФ заявлена, а не измерена. Категория IВ принята за I-б; у автомагистрали и скоростной дороги принята разделительная полоса.
  category_gid: {51845: Ia, 51846: Ib, 51847: Ib, 51848: II, 51849: III, 51850: IV, 51851: V}
  value_of_the_road_gid: {83717: federal, 83718: regional, 83719: local}
  class_of_road_gid: {1643177: expressway, 1643178: ordinary, 1643179: motorway}
  divided: [expressway, motorway]
  placeholder_traffic: 380  # on local roads
reading:
  source:
    document: blackspot
    clause: ""
    status: estimate
    reason:
      en: The bounds and words by which the register's units, works and road names are told are ours.
      ru: Границы и слова, по которым распознаются единицы, работы и названия дорог СКДФ, назначены нами.
  longest_road_km: 3000
  # `start` and `finish` name no unit. It is the one in which the usual row has such a length:
  survey_m: [5, 2000]
  work_m: [20, 200000]
  least_deepest_rut_mm: 3  # a survey with no deeper rut is probably in another unit
  most_undivided_lanes: 3  # with more, the roadbed may hold a median, and tells nothing of the shoulders
  # Beginnings of words in a work's kind or status which show that it did not change the road.
  not_built: [план, заплан, не нач, отмен, содержан, проектир, проектно, изыскан, диагност]
  same_chainage_m: 1000  # between a card's address and the line's chainage at its coordinates
  least_on_line: 3       # crashes that must show a line to be their road,
  sure_share: 0.67       # and their share of all that lie on it
  alike_share: 0.6       # of two names' words, for the user to be asked
  # Words of a name that tell nothing.
  fillers: [г, гор, город, города, городу, с, село, селу, д, дер, деревня, деревне, п, пос, поселок, поселку, р, рп, пгт, ст, ца, станица, х, хутор,
            а, ад, автодорога, автодороги, автомобильная, автомобильной, дорога, дороги, общего, пользования, федерального, регионального,
            значения, основное, прямое, направление, к, км]
  # Beginnings of words that mark a branch of a road, which has a chainage of its own.
  branches: [подъезд, подьезд, подход, обход, объезд, съезд, развязк, дублер, обратн, старое направ, новое направ, альтернатив]
