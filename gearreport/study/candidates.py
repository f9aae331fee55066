"""Which levers may clear which check. They come in tiers: a later tier is tried only when the earlier ones fail."""

import math

from gearreport.calc.crowning.adoption import MACHINE_ACCURACY, basis, rounded_up
from gearreport.calc.crowning.three_tilt import ARM_IN_WIDTHS
from gearreport.calc.geometry.words.measurement import PIN, SPAN_TEETH
from gearreport.calc.geometry.words.position import NOMINAL_DISTANCE
from gearreport.calc.geometry.words.rack import FACE_WIDTH, MODULE
from gearreport.calc.worksheet.sheet import Mesh, Part, Worksheet
from gearreport.formula.expression import Expr
from gearreport.study import levers
from gearreport.study.levers import Lever, field, only, steps

Tiers = list[list[Lever]]
_GIVEN_VALUES = {
    "float.backlash": ("planetary.ring.backlash",),
    "contact.misalignment": ("contact.misalignment", "contact.carrier_tilt"),
    "iso6336.face_load": ("iso6336.factors.k_h_beta",),
    "iso6336.ring_mesh.face_load": ("iso6336.factors.ring_mesh.k_h_beta",),
    "strength.load_sharing": ("strength.load_sharing",),
    "strength.face_load": ("strength.factors.k_h_beta", "strength.factors.k_f_beta"),
    "strength.ring_mesh.face_load": ("strength.factors.k_h_beta", "strength.factors.k_f_beta"),
}


def of_the_shape(sheet: Worksheet, key: str) -> Tiers:
    """For a check that the gears alone decide."""
    prefix, _, name = key.rpartition(".")
    for mesh in sheet.meshes:
        for flank, gear, mate in ((mesh.first_flank, *mesh.gears), (mesh.second, mesh.second, mesh.first)):
            if prefix == flank.prefix and (found := _of_a_gear(name, gear, mate)):
                return found
        if prefix == mesh.part.prefix and (found := _of_a_mesh(name, mesh)):
            return found
    match key:
        case "planetary.coaxiality":
            return [
                [only({"planetary.ring.shift": None, "planetary.ring.span.length": None})],
                [levers.ring_teeth(sheet)],
            ]
        case "planetary.assembly":
            return [[levers.ring_teeth(sheet)], [levers.fewer_planets(sheet)]]
        case "planetary.adjacency":
            return [[levers.fewer_planets(sheet), levers.tips(sheet.wheel)]]
        case "crowning.tip_clearance":
            return _of_a_mesh("tip_clearance", sheet.mesh)
        case "crowning.arm":
            return [[only(levers.with_arm(sheet, ARM_IN_WIDTHS * float(sheet.pinion[FACE_WIDTH])))]]
    return []


def _of_a_gear(name: str, gear: Part, mate: Part) -> Tiers:
    module = float(gear.sheet.pair[MODULE])
    match name:
        case "undercut":
            return [levers.shifts(gear, 1)]
        case "tip_thickness":
            return [[levers.tips(gear), *levers.shifts(gear, -1)]]
        case "interference":
            return [[levers.tips(mate), *levers.shifts(gear, 1, -1)], levers.shifts(mate, 1, -1)]
        case "span":
            now, length = int(gear[SPAN_TEETH].value), {f"{gear.field}.span.length": None}
            counts = [count for distance in range(6) for count in sorted({now - distance, now + distance}) if count > 0]
            return [[only(length)], [Lever(counts, lambda count: {f"{gear.field}.span.teeth": count} | length)]]
        case "pins":
            sizes = (steps(float(gear[PIN]), end * module, levers.round_step(module, 2)) for end in (1, 3))
            return [[field(f"{gear.field}.pin_diameter", each) for each in sizes]]
    return []


def _of_a_mesh(name: str, mesh: Mesh) -> Tiers:
    sheet = mesh.sheet
    match name:
        case "center_distance":
            return [[only({"pair.center_distance": levers.as_a_size(float(mesh.part[NOMINAL_DISTANCE]))})]]
        case "rack":
            largest = math.floor(1000 * float(sheet["geometry.rack.largest_radius"])) / 1000
            shallower = steps(sheet.case.pair.rack.addendum, 0.5, 0.01)
            return [[only({"pair.rack.root_radius": largest})], [field("pair.rack.addendum", shallower)]]
        case "contact_ratio":
            wider = [levers.width(sheet)] if sheet.helical else []
            moved = [lever for gear in mesh.gears for lever in levers.shifts(gear, 1, -1)]
            return [[levers.tips(*mesh.gears, longer=True), *wider], moved]
        case "tip_interference":
            return [[levers.tips(mesh.second), levers.tips(*mesh.gears), *levers.shifts(mesh.second, 1)]]
        case "tip_clearance":
            deeper = steps(sheet.case.pair.rack.clearance, 0.6, 0.01)
            return [[levers.tips(*mesh.gears), field("pair.rack.clearance", deeper)]]
        case "backlash":
            return [[levers.thinner_teeth(mesh.second)]]
    return []


def under_load(sheet: Worksheet, key: str) -> Tiers:
    """For any other check."""
    crowning, smaller_errors = sheet.case.crowning, [levers.arm(sheet), levers.tolerances(sheet), levers.rod(sheet)]
    if key in _GIVEN_VALUES:
        return [
            [only({next(filter(sheet.is_typed, _GIVEN_VALUES[key])): None})],
            [only(dict.fromkeys(_GIVEN_VALUES[key]))],
        ]
    match key.split("."):
        case ["crowning", "acceptable"] if crowning:
            narrower = field(
                "crowning.tolerance", steps(crowning.tolerance or 0, 0.001, 0.001) if crowning.tolerance else []
            )
            larger = [levers.ring_width(sheet), levers.width(sheet), levers.module(sheet)]
            return [[only({})], [narrower], [*smaller_errors, *larger, *_allowable_torque(sheet)]]
        case ["crowning", "value"]:
            needed = basis(sheet)
            assert needed
            return [[_crowning(sheet, needed)], [only({"crowning.rule": "recommended", "crowning.value": None})]]
        case ["crowning", "lateral_tilt"] if "float.crowning" in sheet:
            return [[_crowning(sheet, sheet["float.crowning"])]]
        case ["crowning", "tolerance"]:
            return [[only({"crowning.tolerance": MACHINE_ACCURACY})]]
        case ["crowning", "coupling"] if "float.crowning" in sheet or sheet.planets != 2:
            tilt = math.ceil(100 * float(sheet["crowning.greatest_tilt"])) / 100
            return [[levers.arm(sheet), only({"crowning.coupling_angle": tilt})]]
        case ["float", "room" | "load_sharing"]:
            return [[levers.tolerances(sheet)]]
        case ["carrier", "k_h_beta"] if "carrier.needed_diameter" in sheet:
            return [[only({"carrier.rod_diameter": float(sheet["carrier.needed_diameter"])})], [levers.rod(sheet)]]
        case ["contact", "edge"]:
            clearing = sheet["contact.clearing_crowning"] + ((crowning and crowning.tolerance) or 0)
            return [[_crowning(sheet, clearing)], smaller_errors]
        case ["contact", "pattern"]:
            now = float(sheet["contact.crowning"])
            return [[field("contact.crowning", steps(now, end, 0.001)) for end in (0, now + 0.5)], smaller_errors]
        case ["iso6336", name, "rim"]:
            return [[levers.rim(gear) for gear in sheet.gears if gear.name == name]]
        case ["strength" | "iso6336", *_, "contact" | "bending" | "peak_contact" | "peak_bending"]:
            return stronger(sheet)
    return []


def _crowning(sheet: Worksheet, least: Expr) -> Lever:
    typed_there = sheet.is_typed("contact.crowning") and not sheet.case.crowning
    return only({"contact.crowning" if typed_there else "crowning.value": round(float(rounded_up(least)), 3)})


def _allowable_torque(sheet: Worksheet) -> list[Lever]:
    load, most = sheet.case.load, float(sheet.quantities.get("strength.allowable_torque", 0))
    return [only({"load.torque": most})] if 0 < most < (load.torque or 0) and not load.spectrum else []


def stronger(sheet: Worksheet) -> Tiers:
    """First the sizes that the note gives as sufficient; they are the present ones where a check only warns."""
    sized = [
        only(lever.changes(float(sheet[key])))
        for key, lever in (
            ("strength.needed_width", levers.width(sheet)),
            ("strength.needed_module", levers.module(sheet)),
        )
        if key in sheet and float(sheet[key]) in lever.steps
    ]
    best = sheet.quantities.get("contact.optimal_crowning")
    crowned = [_crowning(sheet, best)] if best and not sheet.case.crowning else []
    first = [levers.ring_width(sheet), levers.rod(sheet), *crowned, *sized, *_allowable_torque(sheet)]
    return [first, [levers.width(sheet), levers.module(sheet), levers.torque(sheet)]]
