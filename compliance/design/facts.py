"""A design as flat values by path: what formulae read, such as `zone.hoop_bars.spacing`."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from pydantic import BaseModel

from compliance.design.fields import all_leaves, fields
from compliance.design.model import Design
from compliance.design.placing import on_each_face
from compliance.design.readers import Count, Id, OneOf, Quantity, Switch, Written
from compliance.design.wall import SAME_LENGTH, Wall
from compliance.units.notation import Notation

Fact = float | str
"""A number in SI base units, 1 or 0 for a flag, or a word."""

Flattened = dict[tuple[int, str], dict[str, Fact]]
"""The facts of groups that several designs may share, by each group's identity and name."""

_LABELS = ("name", "project.", "prices.", "schema")
_GEOMETRY = {
    "zone.bottom": "m",
    "zone.top": "m",
}


@dataclass(frozen=True)
class Facts:
    values: dict[str, Fact]
    zones: tuple[dict[str, Fact], ...]


@cache
def fact_types() -> dict[str, str | tuple[str, ...]]:
    """Each path's unit, "flag", or the words that it may be (none listed: any word)."""
    types: dict[str, str | tuple[str, ...]] = dict(_GEOMETRY)
    for path, spec in all_leaves():
        match spec.reader:
            case Quantity():
                types[path] = spec.reader.kind.unit
            case Count():
                types[path] = ""
            case Switch():
                types[path] = "flag"
            case Id():
                types[path] = ()
            case OneOf():
                types[path] = tuple(dict.fromkeys((*types.get(path, ()), *spec.reader.words)))
            case Written():
                types |= {
                    f"{path}.{part}": each for part, each in spec.reader.notation.PARTS.items()
                }
    return types


def flatten(
    group: BaseModel, prefix: str, into: dict[str, Fact], seen: Flattened | None = None
) -> dict[str, Fact]:
    for name, value in on_each_face(group.__dict__).items():
        if value is None:
            continue
        if isinstance(value, (float, str, int)):
            into[prefix + name] = value
        elif isinstance(value, Notation):
            for part in value.PARTS:
                if (size := getattr(value, part)) is not None:
                    into[f"{prefix}{name}.{part}"] = size
        elif isinstance(value, (tuple, dict)):
            continue
        elif seen is None:
            flatten(value, f"{prefix}{name}.", into)
        else:
            if (key := (id(value), name)) not in seen:
                seen[key] = flatten(value, f"{prefix}{name}.", {})
            into |= seen[key]
    return into


@cache
def inherited(wall: type[Wall]) -> tuple[str, ...]:
    """The fields that a wall may give for all its zones."""
    zone = fields(wall)["zones"].group
    return tuple(name for name in fields(wall) if zone and name in fields(zone))


def zone_facts(wall: Wall, wall_height: float) -> tuple[dict[str, Fact], ...]:
    given = {name: wall.__dict__.get(name) for name in inherited(type(wall))}
    shared = {name: value for name, value in given.items() if value is not None}
    zones: list[dict[str, Any]] = []
    bottom = 0.0
    for zone in wall.zones:
        taken = {name: value for name, value in shared.items() if zone.__dict__.get(name) is None}
        values = flatten(zone.model_copy(update=taken) if taken else zone, "zone.", {})
        if not zone.to and (height := wall.height_of(zone)):
            values["zone.height"] = height
        top = zone.to or (
            bottom + float(values["zone.height"]) if "zone.height" in values else wall_height
        )
        if abs(top - wall_height) <= SAME_LENGTH:
            top = wall_height
        zones.append(values | {"zone.bottom": bottom, "zone.top": top})
        bottom = top
    return tuple(zones)


def facts(
    design: Design, zones: tuple[dict[str, Fact], ...] | None = None, seen: Flattened | None = None
) -> Facts:
    """`zones` may be those of another design with the same wall and silo."""
    values = flatten(design, "", {"wall.surface": design.wall.SURFACE}, seen)
    for label in [path for path in values if path.startswith(_LABELS)]:
        del values[label]
    if (moisture := design.fill.wet_fraction) is not None:
        values["fill.moisture"] = moisture
    parameters: Mapping[str, Mapping[str, Fact]] = design.parameters or {}
    for rule, given in parameters.items():
        values |= {f"parameters.{rule}.{name}": value for name, value in given.items()}
    return Facts(values, zones or zone_facts(design.wall, design.silo.height))
