"""Seeded random designs, in the units that the reference calculation reads."""

import random

from tests.reference.resistance import BARS, BOLTS, THREADS

KINDS = [f"tower-{each}" for each in ("rated", "concrete", "stave", "steel")]
KINDS += [f"bunker-{each}" for each in ("rated", "concrete", "buttressed", "post-and-plank")]
_TOP = ["cfbc-1977", "cfbc-1983", "isa-1982", "jofriet-1980", "jofriet-1982", "jofriet-1982-lamina"]
_BOTTOM = ["negi-1988", "dickinson-jofriet-1984", "isa-1982"]
_HISTORICAL = ["mccalmont-1946", "aci-1946", "neubauer-1960", "yu-1963", "yu-1963-arch"]
TOWER_RULES = [*((rule, "top") for rule in _TOP + _HISTORICAL), *((r, "bottom") for r in _BOTTOM)]
BUNKER_RULES = ["cfbc-1983", "cfbc-1990", "bs5502-1987", "jofriet-1992"]


class Maker(random.Random):
    def of(self, low, high, unit=""):
        return f"{self.uniform(low, high):.4g} {unit}".strip()

    def some(self, **optional):
        return {name: value for name, value in optional.items() if self.random() < 0.4}

    def bars(self):
        return f"{self.choice(list(BARS))} @ {self.of(90, 450, 'mm')}"

    def zones(self, height, zone):
        tops = sorted(self.sample(range(4, 90), self.randrange(3)))
        return [{"to": f"{height * top / 100:.3f} m", **zone()} for top in tops] + [zone()]

    def concrete(self, basis):
        strength = self.uniform(20, {"csa": 60, "eur": 50}.get(basis[:3], 85))
        return {
            "concrete_strength": f"{strength:.1f} MPa",
            "steel_yield": f"{self.choice([300, 400, 420, 500, 550])} MPa",
            "allowable_steel_stress": self.of(120, 200, "MPa"),
            "allowable_concrete_stress": self.of(7, 14, "MPa"),
            **({"crack_width_limit": "0.3 mm"} if strength < 49.9 else {}),
        }

    def steel(self):
        return {
            "steel_yield": self.of(235, 355, "MPa"),
            "steel_ultimate": self.of(360, 520, "MPa"),
            "allowable_steel_stress": self.of(40, 160, "MPa"),
        }

    def seam(self):
        return {
            "rows": self.choice([1, 2, 3]),
            "pitch": self.of(36, 90, "mm"),
            "edge_distance": self.of(18, 70, "mm"),
            "row_spacing": self.of(30, 90, "mm"),
        }

    def tower_wall(self, construction, basis):
        if construction == "rated":
            return {"surface": self.choice(["concrete", "steel", "stave"])}, lambda: {
                "pressure": self.of(20, 250, "kPa"),
                "hoop_tension": self.of(100, 900, "kN/m"),
                "vertical_load": self.of(100, 900, "kN/m"),
            }
        if construction == "concrete":
            return self.concrete(basis), lambda: {
                "thickness": self.of(120, 400, "mm"),
                "hoop_bars": self.bars(),
                "vertical_bars": self.bars(),
                "cover": self.of(20, 50, "mm"),
                **self.some(hoop_layers=2, vertical_layers=2),
            }
        if construction == "stave":
            wall = {
                "hoop_diameter": self.of(12, 16, "mm"),
                "hoop_thread": self.choice(list(THREADS)),
                "lug_capacity": self.of(30, 70, "kN"),
                "max_hoop_spacing": "760 mm",
                "stave_strength": self.of(5, 15, "MPa"),
                "bearing_fraction": self.of(0.6, 1),
                **self.some(threads=self.choice(["rolled", "cut"])),
            }
            return wall | self.steel(), lambda: {
                "thickness": self.of(55, 90, "mm"),
                **self.choice(
                    [{"hoops": self.randint(3, 12)}, {"hoop_spacing": self.of(60, 500, "mm")}]
                ),
            }
        wall = {
            "bolt": self.choice(list(THREADS)),
            "bolt_grade": self.choice(list(BOLTS)),
            "hole_diameter": "17 mm",
            "vertical_seam": self.seam(),
            "horizontal_seam": self.seam(),
            "allowable_bolt_shear": "100 MPa",
            "allowable_bearing_stress": "300 MPa",
            **self.some(fabrication=self.choice(["high", "excellent"]), lapped=False),
        }
        return wall | self.steel(), lambda: {
            "thickness": self.of(*self.choice([(1, 5), (4, 9), (9, 30)]), "mm")
        }

    def tower(self, rule, unloading):
        diameter, height = self.uniform(3.7, 9), self.uniform(8, 30)
        material, moisture = self.choice(
            [
                *[("alfalfa-haylage", self.of(40, 60, "%"))] * 2,
                ("whole-shelled-corn", self.of(25, 35, "%")),
                ("ground-shelled-corn", self.of(25, 35, "%")),
                ("ground-ear-corn", self.of(30, 40, "%")),
                *[
                    (crop, self.of(60, 70, "%"))
                    for crop in ("corn-silage", "grass-silage")
                    if not rule.startswith("jofriet-1982")
                ],
            ]
        )
        if rule in _HISTORICAL:
            diameter, material, moisture = self.uniform(3.7, 6), "corn-silage", self.of(60, 70, "%")
            height = min(self.uniform(8, 13.6), 2.3 * diameter)
        own = {
            "density": self.of(500, 1100, "kg/m3"),
            "wall_friction": self.of(0.3, 0.7),
            "pressure_ratio": self.of(0.35, 0.65),
        }
        fill = self.some(depth=f"{height * 0.8:.3f} m", **own)
        own |= {"unloader_factor": self.of(1, 5), "unloader_zone": self.of(0.4, 3, "m")}
        return {
            "silo": {
                "type": "tower",
                "diameter": f"{diameter:.3f} m",
                "height": f"{height:.3f} m",
                "unloading": unloading,
            },
            "fill": {"material": material, "moisture": moisture, **fill},
            **({"parameters": {rule: own}} if rule == "isa-1982" else {}),
        }

    def bunker_wall(self, construction, basis):
        joints = self.choice([{"continuous": True}, {"panel_width": self.of(1.2, 4, "m")}])
        if construction == "rated":
            return {"surface": "concrete", **joints}, lambda: {
                "moment": self.of(30, 300, "kN*m/m"),
                "shear": self.of(50, 200, "kN/m"),
            }
        if construction == "post-and-plank":
            post = {
                "spacing": self.of(0.8, 2.6, "m"),
                "width": self.of(140, 300, "mm"),
                "depth": self.of(200, 500, "mm"),
            }
            wall = {"plank_bending_strength": "14 MPa", "plank_shear_strength": "1.4 MPa"}
            wall["post"] = post | {"bending_strength": "12 MPa", "shear_strength": "1.2 MPa"}
            return wall, lambda: {
                "thickness": self.of(50, 140, "mm"),
                "plank_width": self.of(140, 290, "mm"),
            }
        buttress = {
            "spacing": self.of(1.5, 3.5, "m"),
            "width": self.of(300, 600, "mm"),
            "depth": self.of(600, 1500, "mm"),
            "cover": "50 mm",
            "bars": f"{self.randint(2, 6)}-{self.choice(list(BARS))}",
            **self.some(depth_top=self.of(300, 600, "mm")),
        }
        cantilever = construction == "concrete"
        wall = self.concrete(basis) | (joints if cantilever else {"buttress": buttress})
        return wall | {"allowable_shear_stress": "0.45 MPa"}, lambda: {
            "thickness": self.of(150, 450, "mm"),
            "cover": self.of(20, 75, "mm"),
            "vertical_bars": self.bars(),
            "horizontal_bars": self.bars(),
            **(self.some(thickness_top=self.of(140, 250, "mm")) if cantilever else {}),
        }

    def bunker(self, rule):
        height, light = self.uniform(1.8, 6), rule == "bs5502-1987"
        mass = self.uniform(3, 10 if light else 25)
        vehicle = {"type": "tracked", "track_length": self.of(2, 3.5, "m")}
        if light or self.random() < 0.6:
            vehicle = {"type": "wheeled", "wheel_load": self.of(2.5 * mass, 4.5 * mass, "kN")}
        fill = self.some(
            depth=f"{height * 0.8:.3f} m",
            density=self.of(600, 1000, "kg/m3"),
            wall_friction=self.of(0.3, 0.6),
            surcharge=self.of(0, 20, "deg"),
        )
        return {
            "silo": {
                "type": "bunker",
                "height": f"{height:.3f} m",
                **self.some(slope=self.of(0, 15, "deg")),
            },
            "fill": {"material": "corn-silage", "moisture": self.of(60, 75, "%"), **fill},
            "compactor": {"mass": f"{mass:.2f} t", **vehicle},
        }

    def footing(self):
        return {
            "toe": self.of(0.1, 1.2, "m"),
            "heel": self.of(0.3, 3, "m"),
            "thickness": self.of(250, 500, "mm"),
            "base_friction": self.of(0.4, 0.6),
            "bearing_capacity": self.of(100, 300, "kPa"),
        }


def random_design(kind, basis, seed):
    """It is within its rule's scope. Consecutive seeds take the rules in turn."""
    maker, (silo, _, construction) = Maker(f"{kind} {basis} {seed}"), kind.partition("-")
    if silo == "tower":
        rule, unloading = TOWER_RULES[seed % len(TOWER_RULES)]
        design = maker.tower(rule, unloading)
    else:
        design = maker.bunker(rule := BUNKER_RULES[seed % len(BUNKER_RULES)])
    height = float(design["silo"]["height"].split()[0])
    wall, zone = getattr(maker, f"{silo}_wall")(construction, basis)
    wall |= {"construction": construction, "zones": maker.zones(height, zone)}
    if silo == "tower":
        wall |= maker.some(roof_load=maker.of(10, 90, "kN"))
    elif construction == "concrete" and seed % 3:
        design["footing"] = maker.footing()
    head = {"format": 1, "name": f"{kind} {seed}", "rules": [rule], "basis": basis}
    return head | maker.some(importance_factor=maker.of(0.8, 1.5)) | design | {"wall": wall}
