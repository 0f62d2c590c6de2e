# Level by the difference between adjacent stretches. The first bound that holds gives the level;
# past the last it is critical.
source: {document: mr-2000, clause: "table 4.5", status: printed}
long_straight_m: 600
descent_permille: 40  # printed with a per cent sign, as are all grades in the document
scales:
  carriageway_drop_m:  # row 1; on a multilane road only the loss of a lane is critical
    two_lane: {medium: "<1.0", limit: "<=2.0"}
    multilane: {medium: "<1.5", limit: ">=1.5"}
  shoulder_drop_m:  # row 2
    all: {medium: "<1.0", limit: "<=2.0"}
  median_drop_m:  # row 2; only the end of the median is critical
    all: {medium: "<1.0", limit: ">=1.0"}
  radius_after_straight_m:  # row 3
    all: {medium: ">600", limit: ">=250"}
  radius_after_descent_m:  # row 3
    all: {medium: ">800", limit: ">=300"}
  sight_after_straight_m:  # row 4
    all: {medium: ">250", limit: ">=100"}
  bridge_step_m:  # row 5: the bridge's width less that of its approach
    all: {medium: ">=1.0", limit: ">-1.0"}
  roughness_rise_thk:  # row 6
    all: {medium: "<=250", limit: "<=400"}
  friction_drop:  # row 7
    all: {medium: "<0.1", limit: "<=0.15"}
