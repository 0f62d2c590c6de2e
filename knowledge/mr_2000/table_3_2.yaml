# Crash rates at which "low" begins, "low" ends and "dangerous" ends. A shared bound belongs to the milder class.
source: {document: mr-2000, clause: "table 3.2", status: printed}
decimals: 2
least_length_m: 1000
kilometre:
  motorway: [0.17, 0.36, 0.65]
  divided: [0.18, 0.44, 0.80]
  undivided: [0.19, 0.52, 0.98]
  two_lane: [0.20, 0.70, 1.30]
element:
  motorway: [0.18, 0.70, 2.60]
  divided: [0.19, 0.90, 3.00]
  undivided: [0.20, 1.90, 4.30]
  two_lane: [0.40, 2.00, 4.40]
