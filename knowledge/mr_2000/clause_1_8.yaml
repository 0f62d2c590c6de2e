# Injury crashes per million vehicle-km.
source: {document: mr-2000, clause: "1.8", status: printed}
# For reference; nothing is computed from these.
mean_rate: {motorway: 0.20, divided: 0.25, undivided: 0.29, two_lane: 0.42}
base_rate: 0.08
