"""Why a check did not run, in words."""

import re
from collections.abc import Iterable
from functools import lru_cache

from compliance.design.fields import all_leaves
from compliance.engine.frame import Gaps
from compliance.units.display import Phrase, phrase


def listed(items: Iterable[object], joint: str = "and") -> str:
    *most, last = [str(item) for item in items]
    return f"{', '.join(most)} {joint} {last}" if most else last


def zones_text(numbers: Iterable[int]) -> str:
    """`zone 2`, or `zones 1 to 4 and 7`."""
    ordered = sorted(set(numbers))
    runs: list[list[int]] = []
    for number in ordered:
        if runs and number == runs[-1][-1] + 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    parts = [part for run in runs for part in ([f"{run[0]} to {run[-1]}"] if run[2:] else run)]
    return f"zone{'s' if len(ordered) > 1 else ''} {listed(parts)}"


@lru_cache(maxsize=1024)
def _field(path: str) -> str:
    """The field to write for a missing fact: `hoop_bars`, not `zone.hoop_bars.area`."""
    leaves = {leaf for leaf, _ in all_leaves()}
    if path not in leaves and (whole := path.rpartition(".")[0]) in leaves:
        path = whole
    return re.sub(r"^zone\.", "", path)


def lacking(gaps: Gaps) -> str:
    parts = [f"it needs {listed(dict.fromkeys(map(_field, gaps.inputs)))}"] if gaps.inputs else []
    return "; ".join(gaps.undefined or parts)


@lru_cache(maxsize=1024)
def explained(titles: tuple[str, ...], zones: tuple[int, ...], gaps: Gaps) -> tuple[Phrase, ...]:
    """`zones` is empty where the checks are missing from every zone."""
    if gaps.limits:
        return gaps.limits
    where = f" in {zones_text(zones)}" if zones else ""
    what = listed([titles[0], *(title[0].lower() + title[1:] for title in titles[1:])])
    return (phrase(f"{what}{where}: {lacking(gaps)}."),)
