# The transport cost factor of formula 6.11 by crash rate, and the formula's mileage use by kind of vehicle.
source: {document: mr-2000, clause: "6.2.10, table 6.3", status: printed}
rate: [1.0, 1.2, 1.5, 1.8, 2.0, 2.5, 3.0, 5.0]
factor: [1.0, 1.004, 1.010, 1.016, 1.020, 1.030, 1.040, 1.080]
mileage_use: {cars: 0.6, trucks: 0.9, road_trains: 0.8}
