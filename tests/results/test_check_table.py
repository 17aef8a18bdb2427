"""A table of checks, beside the same questions asked of its checks one by one."""

import math
import random

import numpy as np
import pytest

import compliance
from compliance.results.check_table import CheckColumns, CheckTable, TabledChecks, failures
from compliance.results.result import Check, CheckKind, LoadCase, Verdict, holds, severity
from tests.support import parsed, tower

CASES = [LoadCase(("full",), "Full"), LoadCase(("filling",), "Filling", "Depth", "m")]
DESIGNS = 6


def random_check(rng, kind, zone):
    used = rng.choice([0.0, 0.4, 0.4, 0.9, 1.0, 1 + 1e-9] * 4 + [1 + 2e-9, 1.5, math.inf])
    case = rng.choice(CASES)
    by_case = {"full": used} if case is CASES[0] else {"full": 0.0, "filling": used}
    return Check(
        kind,
        zone,
        Verdict.PASS if holds(used) else Verdict.FAIL,
        used,
        *(rng.choice([0.0, 2.5]) for _ in range(3)),
        rng.choice([None, 7.0]),
        rng.random(),
        rng.random(),
        case,
        tuple(by_case.items()),
        rng.choice([None, 1.5]),
    )


def as_columns(kind, placed):
    def column(name):
        return np.array([getattr(check, name) for _, check in placed], dtype=float)

    figures = ("utilization", "elevation", "demand", "capacity", "load", "depth", "side", "swept")
    return CheckColumns(
        kind,
        CASES,
        design=np.array([design for design, _ in placed], dtype=int),
        zone=column("zone").astype(int),
        load_case=np.array([CASES.index(check.load_case) for _, check in placed], dtype=int),
        by_case={
            id: np.array([check.cases.get(id, -np.inf) for _, check in placed])
            for id in ("full", "filling")
        },
        **{name: column(name) for name in figures},
    )


def random_table(seed):
    """With each design's checks as they were put in. A check's zones are in two groups."""
    rng, by_check, listed = random.Random(seed), [], [[] for _ in range(DESIGNS)]
    for at in range(rng.randrange(5)):
        nature = rng.choice(["strength", "detailing", "service"])
        kind, groups = CheckKind(f'check "{at}" %s', "", nature, "kN/m", None, "", ()), ([], [])
        for design, checks in enumerate(listed):
            for zone in (zone for zone in (1, 2, 3) if rng.random() < 0.5):
                checks.append(random_check(rng, kind, zone))
                rng.choice(groups).append((design, checks[-1]))
        by_check.append([as_columns(kind, group) for group in groups[: 1 + bool(groups[1])]])
    return CheckTable(by_check, DESIGNS), listed


@pytest.mark.parametrize("seed", range(40))
def test_a_table_gives_back_each_designs_checks_its_failures_and_what_governs(seed):
    table, listed = random_table(seed)
    assert table.governing() == [max(checks, key=severity, default=None) for checks in listed]
    for at, checks in enumerate(listed):
        tabled = TabledChecks(table, at)
        failing = tuple(check for check in checks if check.verdict is Verdict.FAIL)
        assert failures(tabled) == failures(checks) == failing
        assert (len(tabled), list(tabled), list(tabled[1:])) == (len(checks), checks, checks[1:])


def test_the_python_functions_give_plain_tuples_that_hold_the_governing_check_itself():
    for rule in compliance.check(parsed(tower())).rules:
        assert type(rule.checks) is tuple
        assert sum(check is rule.governing for check in rule.checks) == bool(rule.governing)
