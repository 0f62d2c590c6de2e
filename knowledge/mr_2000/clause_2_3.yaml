# The study period, in years.
source: {document: mr-2000, clause: "2.3", status: printed}
years: 3
low_category_years: 5
low_categories: [IV, V]
