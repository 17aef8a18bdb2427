# The 23 sizes of the capacity tables in "Haylage densities, pressures and capacities in tower
# silos" (1982). The walls are made up for this example.
format: 1
name: Cast-in-place towers, top unloading
base:
  rules: [jofriet-1980]
  basis: aci-2019
  silo: {type: tower, unloading: top}
  wall: {construction: concrete, concrete_strength: 4000 psi, steel_yield: 60 ksi}
models: towers.csv
fills:
  - {material: alfalfa-haylage, moisture: 55 %}
  - {material: corn-silage, moisture: 65 %}
  - {material: ground-shelled-corn, moisture: 30 %}
