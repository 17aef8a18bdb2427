"""Shear and crack width beside `structuralcodes`, over seeded random sections."""

import random

import pytest
from structuralcodes.codes import ec2_2004

from tests.support import bunker, checked, find, tower


def random_section(seed):
    pick = random.Random(seed)
    fck, diameter = pick.randint(20, 50), pick.choice([10, 12, 16, 20, 25, 32])
    t, cover, spacing = pick.randint(150, 700), pick.randint(25, 60), pick.randint(75, 400)
    area = 3.141592653589793 * diameter**2 / 4 * 1000 / spacing
    common = {
        "basis": "eurocode-2004",
        "wall__concrete_strength": f"{fck} MPa",
        "wall__crack_width_limit": "0.3 mm",
    }
    zone = {"thickness": f"{t} mm", "cover": f"{cover} mm"}
    return fck, diameter, t, cover, area, f"H{diameter} @ {spacing}", common, zone


def crack_width(fck, stress, rho, cover, diameter, k2):
    modular = 200000 / ec2_2004.Ecm(ec2_2004.fcm(fck))
    strain = ec2_2004.eps_sm_eps_cm(stress, modular, rho, 0.4, ec2_2004.fctm(fck), 200000)
    return ec2_2004.wk(ec2_2004.sr_max_close(cover, diameter, rho, 0.8, k2), strain)


@pytest.mark.parametrize("seed", range(40))
def test_a_cantilever(seed):
    fck, diameter, t, cover, area, bars, common, zone = random_section(seed)
    result = checked(bunker(wall__zones=[zone | {"vertical_bars": bars}], **common))
    d = t - cover - diameter / 2
    shear = ec2_2004.VRdc(fck, d, area, 1000, 0, 1000 * t, fck / 1.5)
    assert find(result, "shear").capacity == pytest.approx(shear, rel=1e-6)
    ratio = 200000 / ec2_2004.Ecm(ec2_2004.fcm(fck)) * area / (1000 * d)
    x = d * ((2 * ratio + ratio**2) ** 0.5 - ratio)
    stress = find(result, "flexure").demand / 1.5 * 1000 / (area * (d - x / 3))
    rho = area / (1000 * ec2_2004.hc_eff(t, d, x))
    expected = crack_width(fck, stress, rho, cover, diameter, 0.5)
    assert find(result, "crack-width").demand * 1000 == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("seed", range(20))
def test_a_tower_with_two_layers(seed):
    fck, diameter, t, cover, area, bars, common, zone = random_section(seed)
    result = checked(tower(wall__zones=[zone | {"hoop_bars": bars, "hoop_layers": 2}], **common))
    stress = find(result, "hoop-tension").demand / 1.5 / (2 * area)
    rho = area / (1000 * min(2.5 * (cover + diameter / 2), t / 2))
    expected = crack_width(fck, stress, rho, cover, diameter, 1.0)
    assert find(result, "crack-width").demand * 1000 == pytest.approx(expected, rel=1e-4)
