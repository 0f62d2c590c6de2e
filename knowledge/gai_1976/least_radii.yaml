# Radii in metres, by category: the basic one, and those for hard stretches of hilly and mountainous terrain.
source: {document: gai-1976, clause: "4.2.1, 4.2.2", status: printed}
curve:
  flat: {Ia: 1000, Ib: 1000, II: 600, III: 400, IV: 250, V: 125}
  hilly: {Ia: 600, Ib: 600, II: 400, III: 250, IV: 125, V: 60}
  mountain: {Ia: 250, Ib: 250, II: 125, III: 100, IV: 60, V: 30}
crest:
  flat: {Ia: 25000, Ib: 25000, II: 15000, III: 10000, IV: 5000, V: 2500}
  hilly: {Ia: 15000, Ib: 15000, II: 10000, III: 5000, IV: 1500, V: 1000}
  mountain: {Ia: 5000, Ib: 5000, II: 2500, III: 1500, IV: 1000, V: 600}
