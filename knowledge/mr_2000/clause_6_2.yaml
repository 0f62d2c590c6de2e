# The discount rate, and the losses from one death and one injury in roubles of 2000.
source: {document: mr-2000, clause: "6.2.4, 6.2.9", status: printed}
discount_rate: 0.12
death_cost: 2200000
injury_cost: 66800
