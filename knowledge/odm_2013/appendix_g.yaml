# Appendix Г. Risk is injury crashes per million vehicle-km, and severity is deaths per 100 casualties.
source: {document: odm-2013, clause: "appendix Г", status: printed}
power:  # risk = a * x ^ b
  total: {two_lane: [0.1353, 0.2717], undivided: [0.1347, 0.3018], divided: [0.0951, 0.3675]}                # Г.6 to Г.8
  speed_provision: {two_lane: [0.1215, -1.258], undivided: [0.1347, -1.20901], divided: [0.0951, -1.4598]}   # Г.1 to Г.3
  quality: {two_lane: [0.1595, -0.7348], undivided: [0.1795, -0.8071], divided: [0.0951, -1.3084]}           # Г.12 to Г.14
logarithmic:  # risk = a + b * ln x
  safety_coefficient: {two_lane: [0.1536, -0.0872], divided: [0.1346, -0.1839]}                              # Г.4, Г.5
severity:
  polynomial: {two_lane: [18.848, -0.0441, 0.0015, 0.00003], undivided: [18.555, -0.6717, 0.0316, -0.0002]}  # Г.9, Г.10
  exponential: {divided: [16.164, 0.0086]}                                                                   # Г.11
  most_total: 50
  source:
    document: odm-2013
    clause: Г.9, Г.10
    status: corrected
    printed: "3·E − 0,5·K³"
    reason:
      en: Formula Г.9 is read as 0.00003·K³. The cubic formulas run wild for a large K, so severity is taken at a K of no more than 50; that bound is ours.
      ru: В формуле Г.9 принято 0,00003·K³. При больших K кубические формулы теряют смысл, поэтому тяжесть берётся при K не более 50; эта граница назначена нами.
