# Reinforcing bars, smallest first. Other metric bars (H16, T16, Ø16, 16 mm) are round: pi d^2 / 4.
canadian:
  10M: {diameter: 11.3 mm, area: 100 mm2}
  15M: {diameter: 16.0 mm, area: 200 mm2}
  20M: {diameter: 19.5 mm, area: 300 mm2}
  25M: {diameter: 25.2 mm, area: 500 mm2}
  30M: {diameter: 29.9 mm, area: 700 mm2}
  35M: {diameter: 35.7 mm, area: 1000 mm2}
us:
  "#3": {diameter: 0.375 in, area: 0.11 in2}
  "#4": {diameter: 0.5 in, area: 0.20 in2}
  "#5": {diameter: 0.625 in, area: 0.31 in2}
  "#6": {diameter: 0.75 in, area: 0.44 in2}
  "#7": {diameter: 0.875 in, area: 0.60 in2}
  "#8": {diameter: 1.0 in, area: 0.79 in2}
  "#9": {diameter: 1.128 in, area: 1.00 in2}
  "#10": {diameter: 1.27 in, area: 1.27 in2}
  "#11": {diameter: 1.41 in, area: 1.56 in2}
# The round sizes that advice may propose (mm).
metric: [8, 10, 12, 16, 20, 25, 32, 40]
