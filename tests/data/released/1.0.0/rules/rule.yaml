# A load rule of your own. Test it with: silocheck rules test rule.yaml
# Use it with: silocheck check design.yaml --rules-dir FOLDER --rule my-code-2025
# The numbers here are made up. Replace them with your standard's, and raise each grade only
# when you have read the formula there.
id: my-code-2025            # names one edition for good; a shipped id is refused
title: My code, 2025
sources:
  MC: The title, edition and publisher of the standard

# A rule has a `tower` part, a `bunker` part, or both. `silocheck rules show tower` and
# `silocheck rules show bunker` list the quantities that a formula may read, such as
# z (depth below the surface), H (depth of fill), D (diameter), M (moisture) and rho (density).
tower:
  scope:                    # outside these, the verdict is `incomplete`
    - require: silo.unloading == "top"
      otherwise: This edition has no provision for bottom unloaders.
  pressure:
    # Give each constant its unit. A fitted formula instead declares the units that it assumes:
    # empirical: {z: m, D: m, result: kPa}
    formula: 5 kPa + 2 kPa/m * z
    cite: {source: MC, at: the clause, grade: unverified}

# Take the expected values from the standard or from a separate calculation.
examples:
  - given: {z: 10 m, silo.unloading: top}
    expect: {pressure: 25 kPa, in_scope: true}
    from: calculated as 5 + 2 × 10
