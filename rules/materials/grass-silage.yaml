kind: material
id: grass-silage
title: Grass silage
extends: alfalfa-haylage
possible_moisture: {least: 20, most: 90}

quantities:
  k_rho:
    formula: 1 / 0.85
    note: The haylage model gave 0.85 of the mass found in silos of grass.
    cite: {source: H82, at: Table V, grade: derived}

examples:
  - given: {M: 60 %, D: 20 ft, H: 60 ft}
    expect: {mass: 476.47 t}
    from: H82, Table III, divided by 0.85
