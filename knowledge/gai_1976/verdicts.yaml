# A pair of totals is a printed range: from the first a design is borderline, and from the second it must be changed.
source: {document: gai-1976, clause: appendix 1, status: printed}
total: {new: [15, 20], existing: [25, 40]}
least_safety: {new: 0.8, existing: 0.6}
safety: [[">0.8", safe], [">=0.6", low_danger], [">=0.4", dangerous], ["<0.4", very_dangerous]]
