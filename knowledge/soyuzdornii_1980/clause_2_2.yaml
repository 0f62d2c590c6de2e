# The least allowed product of the coefficients. The clause has no column for mountains, which take that of hilly terrain.
source: {document: soyuzdornii-1980, clause: "2.2", status: printed}
flat: {Ia: 0.5, Ib: 0.5, II: 0.4, III: 0.3, IV: 0.2, V: 0.2}
hilly: {Ia: 0.4, Ib: 0.4, II: 0.3, III: 0.2, IV: 0.15, V: 0.15}
