"""Each classic against a closed formula."""

from math import cosh, log, sinh, sqrt, tanh

import pytest

from tests.support import SCENARIOS, answers, shipped

C, YEAR = 299_792_458, 365.25 * 86400
G = 9.80665 * YEAR / C  # in ly/yr²
FALL = 1800 / (0.95 * C) * 1e6
NEUTRINO = (139.6**2 - 105.7**2) / (2 * 139.6)
SCATTERED = 662 / (1 + 2 * 662 / 511)
RETURN = (9 - 0.6) / (1 - 9 * 0.6)  # the reply's velocity is −RETURN for Alice
REPLY = 7 * 9 / (9 - 0.6) * (1 + 0.6 / RETURN)


def gamma(beta):
    return 1 / sqrt(1 - beta**2)


def k(beta):
    return sqrt((1 + beta) / (1 - beta))


EXPECTED = {
    "muon": [FALL, FALL / gamma(0.95), 1800 / gamma(0.95)],
    "pole-and-barn": [5 / gamma(0.6), 4 / gamma(0.6), gamma(0.6) * 0.6 * 4],
    "train-and-lightning": [5 * (1 - 0.6), 5 * (1 + 0.6), 0.6 * 10],
    "birthday-flashes": [k(0.6), k(-0.6), 8 * gamma(0.6), 8],
    "three-twins": [8 * gamma(0.6), 8, 2 * 0.6**2 * 4 * gamma(0.6)],
    "doppler-shift": [k(0.6), k(0.6) ** 2],
    "velocity-addition": [1.2 / 1.36, k(1.2 / 1.36)],
    "one-g-trip": [tanh(1.5 * G), 2 * (cosh(1.5 * G) - 1) / G, 6, 4 * sinh(1.5 * G) / G],
    "bells-spaceships": [4, 4 * gamma(0.6)],
    "horizon": [-4 * log(1 - 3 / 4), 4],
    "tachyon-reply": [REPLY, 7 - REPLY],
    "pion-decay": [NEUTRINO, 139.6 - NEUTRINO - 105.7, NEUTRINO / (139.6 - NEUTRINO)],
    "compton-back-scatter": [SCATTERED, 662 - SCATTERED],
    "inelastic-collision": [8 * gamma(0.6), 8 * (gamma(0.6) - 1)],
    "production-threshold": [6 * 938],
}


@pytest.mark.parametrize("name", [p.stem for p in SCENARIOS if p.parent.name == "classics"])
def test_classic(name):
    assert list(answers(shipped(name)).values()) == pytest.approx(EXPECTED[name], rel=1e-12)
    assert all(f"{key}:" in shipped(name).read_text("utf-8") for key in ("title", "problem"))
