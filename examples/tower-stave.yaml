format: 1
name: Stave silo, 20 by 60
rules: [jofriet-1980, cfbc-1977]
basis: working-stress
silo: {type: tower, diameter: 20 ft, height: 60 ft, unloading: top}
fill: {material: corn-silage, moisture: 65 %}
wall:
  construction: stave
  thickness: 2 1/2 in
  hoop_diameter: 9/16 in
  hoop_thread: 5/8-11
  threads: rolled
  # These five come from the maker or from the silo association's standard.
  allowable_steel_stress: 25 ksi
  lug_capacity: 7 kip
  max_hoop_spacing: 30 in
  stave_strength: 1000 psi
  bearing_fraction: 0.8
  zones:
    - {to: 15 ft, hoops: 4 per 30 in}
    - {to: 30 ft, hoops: 3 per 30 in}
    - {to: 45 ft, hoops: 15}
    - {hoops: 2 per 30 in}
