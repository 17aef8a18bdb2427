"""Designs for the silos of the papers."""

import json
from typing import Any

from compliance import api
from compliance.design.model import Design

_HEAD = {"format": 1, "name": "Validation", "basis": "working-stress", "rules": ["cfbc-1990"]}


def tower(diameter: str, height: str, unloading: str, surface: str, **fill: Any) -> Design:
    silo = {"type": "tower", "diameter": diameter, "height": height, "unloading": unloading}
    wall = {"construction": "rated", "surface": surface, "zones": [{}]}
    return api.parse(json.dumps(_HEAD | {"silo": silo, "fill": fill, "wall": wall}))


def bunker(
    height: str, slope: str, compactor: dict[str, str], panel: str = "", **fill: Any
) -> Design:
    joints = {"panel_width": panel} if panel else {"continuous": "true"}
    fields = {
        "silo": {"type": "bunker", "height": height, "slope": slope},
        "fill": {"material": "corn-silage", "moisture": "67 %", **fill},
        "compactor": compactor,
        "wall": {"construction": "rated", "surface": "concrete", "zones": [{}], **joints},
    }
    return api.parse(json.dumps(_HEAD | fields))


TRACKED = {"type": "tracked", "mass": "21 t", "track_length": "3 m"}
WHEELED = {"type": "wheeled", "mass": "10 t", "wheel_load": "30 kN"}
