# Level by the final crash coefficient. The first bound that holds gives the level; past the last it is critical.
source: {document: mr-2000, clause: "table 4.3", status: printed}
scales:
  crash_coefficient:
    motorway/flat: {high: "<5", medium: "<=7", limit: "<=9"}
    motorway/hilly: {high: "<5", medium: "<=7", limit: "<=9"}
    divided/flat: {high: "<5", medium: "<=8", limit: "<=10"}
    divided/hilly: {high: "<15", medium: "<=20", limit: "<=25"}
    undivided/flat: {high: "<7", medium: "<=12", limit: "<=17"}
    undivided/hilly: {high: "<25", medium: "<=30", limit: "<=35"}
    two_lane/flat: {high: "<8", medium: "<=15", limit: "<=22"}
    two_lane/hilly: {high: "<30", medium: "<=37", limit: "<=40"}
