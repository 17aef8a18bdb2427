# A product line. Certify it with: silocheck certify line.yaml --pdf certificate.pdf
format: 1
name: My product line
base:                       # the design fields that all models share
  rules: [negi-1988]
  basis: csa-2019
  silo: {type: tower, unloading: bottom}
  wall: {construction: rated, surface: concrete}
# A row for each zone, from the floor up. Rows with the same name make one model.
models: models.csv          # or an .xlsx file, or a list of partial designs
fills:                      # every model is checked with every fill
  - {material: alfalfa-haylage, moisture: 45 %}
  - {material: alfalfa-haylage, moisture: 55 %}
# For bunkers, every model is also checked with every compactor:
# compactors:
#   - {type: wheeled, mass: 9 t, wheel_load: 30 kN}
