# Level by condition and upkeep. The first bound that holds gives the level; past the last it is critical.
source: {document: mr-2000, clause: "table 4.4", status: printed}
scales:
  roughness_thk:  # row 1.1, cm/km by the THK-2
    Ia: {high: "<75", medium: "<=90", limit: "<=100"}
    Ib: &overlap
      high: "<90"
      medium: "<=100"
      limit: "<=120"
      source:
        document: mr-2000
        clause: table 4.4, row 1.1
        status: corrected
        printed: "90-110, 100-120"
        reason:
          en: The roughness ranges of categories Ib and II overlap; the figures of the other instrument point to 100.
          ru: Диапазоны ровности для категорий I-б и II перекрываются; значения по второму прибору указывают на 100.
    II: *overlap
    III: {high: "<100", medium: "<=120", limit: "<=140"}
    IV: {high: "<150", medium: "<=165", limit: "<=180"}
    V: {high: "<280", medium: "<=320", limit: "<=380"}
  roughness_pkrs:  # row 1.1, cm/km by the PKRS-2U
    Ia: {high: "<450", medium: "<=500", limit: "<=560"}
    Ib: {high: "<480", medium: "<=515", limit: "<=600"}
    II: {high: "<480", medium: "<=515", limit: "<=600"}
    III: {high: "<515", medium: "<=600", limit: "<=700"}
    IV: {high: "<750", medium: "<=810", limit: "<=900"}
    V: {high: "<1400", medium: "<=1600", limit: "<=1800"}
  patch_gap_mm:  # row 1.2
    all: {high: "<=3", medium: "<=5", limit: "<=7"}
  friction:  # row 1.3
    easy: {high: ">0.38", medium: ">=0.34", limit: ">=0.28"}
    hard: {high: ">0.42", medium: ">=0.36", limit: ">=0.30"}
    dangerous: {high: ">0.53", medium: ">=0.38", limit: ">=0.32"}
  superelevation_deviation_pct:  # row 3.1
    all: {high: "<=0", medium: "<=10", limit: "<=20"}
  bridge_margin_m:  # row 4.1: the bridge's width less the carriageway's
    all:
      high: ">=2"
      medium: ">=1"
      limit: ">=0"
      source:
        document: mr-2000
        clause: table 4.4, row 4.1
        status: estimate
        reason:
          en: A bridge 2 m wider than the carriageway is taken to meet the norm, as coefficient K6 of 1976 treats it.
          ru: Мост шире проезжей части на 2 м считается отвечающим нормам, как в коэффициенте K6 1976 года.
  speed_change_shortfall_pct:  # rows 5.1 and 11.1
    all: {high: "<=0", medium: "<=10", limit: "<=20"}
  lighting_shortfall_pct:  # row 9.1
    all: {high: "<=0", limit: "<=15"}
  lamps_lit_pct:  # row 9.1
    all: {high: ">95", limit: ">=95"}
# Rows that describe a state in words: the level of each code of the roads table.
states:
  pavement_upkeep: {row: "1.4", levels: &upkeep {high: high, medium: medium, acceptable: limit, unacceptable: critical}}
  shoulder_upkeep: {row: "2.1", levels: *upkeep}
  bridge_upkeep: {row: "4.2", levels: *upkeep}
  speed_change_lanes: {row: "5.1", levels: {present: high, not_needed: high, missing: critical}}
  speed_change_upkeep: {row: "5.2", levels: *upkeep}
  bus_stop:
    row: "6.1"
    levels: {compliant: high, unseparated: medium, undersized: limit, no_bay: critical, no_lanes: critical,
             not_staggered: critical, near_junction: critical}
  bus_stop_upkeep: {row: "6.2", levels: *upkeep}
  footway:
    row: "7.1"
    levels: {present: high, not_needed: high, narrow: limit, missing: critical}
    source: &reading
      document: mr-2000
      clause: table 4.4, row 7.1
      status: estimate
      reason:
        en: Row 7.1 names a missing footbridge under two levels, and a missing path under three. We read both as the limit level, and a missing footway or crossing as critical.
        ru: В строке 7.1 отсутствие перехода в разных уровнях названо в двух графах, а отсутствие дорожки — в трёх. Оба случая отнесены нами к предельному уровню, а отсутствие тротуара или перехода — к критическому.
  pedestrian_crossing:
    row: "7.1"
    source: *reading
    levels: {equipped: high, signals: high, grade_separated: high, missing: critical, unmarked: critical}
  footbridge: {row: "7.1", source: *reading, levels: {present: high, not_needed: high, missing: limit}}
  cycle_path: {row: "7.1", source: *reading, levels: {present: high, not_needed: high, missing: limit}}
  footway_upkeep: {row: "7.2", levels: *upkeep}
  parking: {row: "8.1", levels: {compliant: high, small: medium, partial: limit, unequipped: critical}}
  parking_upkeep: {row: "8.2", levels: *upkeep}
  lighting: {row: "9.1", levels: {present: high, misaligned: medium, weak: limit, faulty: critical, missing: critical}}
  equipment_upkeep: {row: "10.1", levels: *upkeep}
  side_road: {row: "11.1", levels: {compliant: high, soft_shoulders: medium, short_paving: limit, unpaved: critical}}
  side_road_upkeep: {row: "11.2", levels: *upkeep}
  winter_upkeep: {row: "12.1", levels: *upkeep}
