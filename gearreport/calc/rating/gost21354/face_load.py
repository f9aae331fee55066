"""How unevenly the load lies along the face, K_Hβ and K_Fβ."""

from dataclasses import replace

from gearreport.calc.geometry import tolerances
from gearreport.calc.geometry.words.engagement import TRANSVERSE_RATIO, WORKING_WIDTH
from gearreport.calc.geometry.words.rack import MODULE, TRANSVERSE_ANGLE
from gearreport.calc.geometry.words.tolerances import LEAD
from gearreport.calc.geometry.words.tooth import REFERENCE
from gearreport.calc.loading.misalignment import lead_tolerances
from gearreport.calc.loading.words.contact import FACTOR
from gearreport.calc.loading.words.misalignment import ELASTIC_SKEW
from gearreport.calc.rating.gost21354 import materials
from gearreport.calc.rating.gost21354.factors import (
    blended,
    by_overlap,
    load_factor,
    mesh_factor,
    mesh_factors,
    pair_factors,
    worked,
)
from gearreport.calc.rating.gost21354.load import of_the_small_gear, working_force
from gearreport.calc.rating.gost21354.stiffness import pair_stiffness
from gearreport.calc.rating.gost21354.words import face_load as words
from gearreport.calc.rating.gost21354.words.dynamics import K_HV
from gearreport.calc.rating.gost21354.words.load import VELOCITY, Z_EPSILON
from gearreport.calc.worksheet.sheet import Mesh
from gearreport.calc.worksheet.sources import OWN
from gearreport.case.model import is_sliced
from gearreport.formula.checks import warn_unless
from gearreport.formula.expression import ONE, Expr
from gearreport.formula.functions import at_least, cos, largest
from gearreport.formula.quantity import Quantity


def calculate(mesh: Mesh) -> None:
    if is_sliced(mesh.sheet.case):
        _by_slices(mesh)
    else:
        load_factor(mesh, words.K_HB, lambda: _after_running_in(mesh))
        load_factor(mesh, words.K_FB, lambda: _initial(mesh) ** _exponent(mesh))


def _by_slices(mesh: Mesh) -> None:
    """The slices' factor stands for the standard's, with no running-in. One that is given wins, but is held to it."""
    sheet, factors, sliced = mesh.sheet, mesh_factors(mesh), mesh.under("contact")[FACTOR]
    contact = load_factor(mesh, replace(words.K_HB, source=OWN), lambda: sliced)
    worst = at_least(sliced, sheet.part("contact")[FACTOR])
    bending = mesh_factor(mesh, replace(words.K_FB, source=OWN), lambda: worst ** _exponent(mesh))
    covers = [contact >= sliced] if factors.has(words.K_HB.key) else []
    covers += [bending >= sliced ** _exponent(mesh)] if factors.has(words.K_FB.key) else []
    if covers:
        factors.check(words.GIVEN_COVERS, *(warn_unless(each, words.GIVEN_TOO_SMALL) for each in covers))
    if (
        not mesh.name
        and len(covers) < 2
        and any(LEAD in tolerances.of(gear) or gear.has("tolerances.lead") for gear in mesh.gears)
    ):
        with sheet.aside():
            _initial(mesh)
            if not factors.has(words.K_HB.key):
                factors.step(words.STANDARD_K_HB, _after_running_in(mesh))


def _initial(mesh: Mesh) -> Quantity:
    """K⁰. A planet is not twisted, so the ring's mesh has no term for wind-up."""
    sheet, factors, strength = mesh.sheet, mesh_factors(mesh), mesh.sheet.part("strength")
    if words.INITIAL not in factors:
        stiffness, width = pair_stiffness(mesh), mesh.part[WORKING_WIDTH]
        leads = _leads(mesh) or _leads(sheet.mesh)
        share = worked(factors, words.A_BETA, 0.5 if materials.both_hard(mesh) else 0.3)
        strength.assume(ELASTIC_SKEW.key)
        errors = strength.read(ELASTIC_SKEW) + share * (largest(*leads) if leads[1:] else leads[0])
        skew = factors.step(words.SKEW, 1000 * errors)
        load = working_force(sheet) * factors[K_HV] * factors[Z_EPSILON] ** 2
        initial = 1 + 0.4 * width * skew * stiffness * cos(sheet.pair[TRANSVERSE_ANGLE]) / load
        if not mesh.name:
            side = worked(factors, words.K_K, 0.14 if strength.assume("torque_side") == "near" else -0.08)
            initial += side * (width / of_the_small_gear(sheet, REFERENCE)) ** 2
        factors.step(words.INITIAL, at_least(initial, 1))
    return factors[words.INITIAL]


def _leads(mesh: Mesh) -> list[Quantity]:
    """The formula takes the larger. One from the drawing is enough for it, so estimates stand in only for both."""
    for gear in (gear for gear in mesh.gears if not tolerances.known(gear, LEAD)):
        tolerances.of(gear).assume(LEAD.key)
    return [lead for gear in mesh.gears if (lead := tolerances.known(gear, LEAD))] or lead_tolerances(mesh)


def _after_running_in(mesh: Mesh) -> Expr:
    def running_in() -> Expr:
        softer, velocity = materials.hardness(materials.softest(mesh)[0], "HV"), pair_factors(mesh.sheet)[VELOCITY]
        return at_least(1 - 20 / ((0.01 * softer + 2) ** 2 * (velocity + 4) ** 0.25), 0)

    return 1 + (_initial(mesh) - 1) * mesh_factor(mesh, words.K_HW, running_in)


def _exponent(mesh: Mesh) -> Quantity:
    """The depth h is two modules for helical teeth, and that over ε_α for spur teeth."""
    factors, face, transverse = mesh_factors(mesh), mesh.part[WORKING_WIDTH], mesh.part[TRANSVERSE_RATIO]
    depth, width = 2 * mesh.sheet.pair[MODULE], mesh.sheet.one_helix(face)
    slenderness = (
        width / (depth * by_overlap(mesh, 1 / transverse, ONE)) if mesh.sheet.helical else width * transverse / depth
    )
    ratio = factors.once(blended(mesh, words.SLENDERNESS), lambda: slenderness)
    return factors.once(words.N_F, lambda: ratio**2 / (ratio**2 + ratio + 1))
