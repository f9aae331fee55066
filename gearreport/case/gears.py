"""The `pair` and `planetary` blocks."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from gearreport.case import limits, numbers
from gearreport.case.fields import (
    AccuracyField,
    Block,
    Choice,
    Deviation,
    Flag,
    HardnessField,
    Length,
    Number,
    ShortName,
    Stress,
    Tolerance,
    gigapascals,
    radians,
)
from gearreport.case.invalid import Invalid
from gearreport.common.language import Text

DEFAULT_ROUGHNESS = 1.6  # Ra
TREATMENTS = {
    "normalized": "нормализация",
    "improved": "улучшение",
    "through_hardened": "объемная_закалка",
    "induction_hardened": "закалка_твч",
    "carburized": "цементация",
    "nitrocarburized": "нитроцементация",
    "nitrided": "азотирование",
}
SIGNS_LOST = Text(
    "у наружных зубьев оба отклонения обычно отрицательны: не потеряны ли знаки «минус»?",
    "both deviations of external teeth are usually negative: were the minus signs lost?",
)
Treatment = Annotated[str, Choice(tuple(TREATMENTS), tuple((ru, en) for en, ru in TREATMENTS.items()))]


class Span(Block):
    teeth: Annotated[int, Number(1, limits.TEETH, whole=True)] | None = None
    """Teeth spanned; by default those that `length` implies, or the recommended number"""
    length: Length | None = None
    """Span from the drawing; by default computed"""
    upper: Deviation | None = None
    """Upper deviation, with its sign"""
    lower: Deviation | None = None
    """Lower deviation, with its sign"""

    @model_validator(mode="after")
    def _upper_is_above_lower(self) -> Self:
        if self.upper is not None and self.lower is not None and self.upper < self.lower:
            swapped = Text("не перепутаны ли они местами?", "are they swapped?")
            raise Invalid(
                Text("верхнее отклонение upper меньше нижнего lower", "the upper deviation is below the lower one"),
                SIGNS_LOST if self.upper >= 0 else swapped,
                field="upper",
            )
        return self


class Material(Block):
    name: ShortName = ""
    """Steel grade"""
    treatment: Treatment | None = None
    """Heat treatment, needed for `strength`; the Russian names are read too"""
    hardness: HardnessField | None = None
    """Of the flank, needed for `strength`; the middle of a range is used"""
    elastic_modulus: Annotated[float, Number(500, 700_000, numbers.STRESS, hint=gigapascals)] | None = None
    """Young's modulus; by default steel's 206 000"""
    poisson_ratio: Annotated[float, Number(0.1, 0.5)] | None = None
    """By default steel's 0.3"""
    core_hardness: HardnessField | None = None
    """Of the core; needed for nitrided teeth"""
    yield_strength: Stress | None = None
    """For the peak load of teeth that are not surface-hardened"""
    blank: Annotated[str, Choice(("forged", "rolled", "cast"))] = "forged"
    """How the blank is made"""
    roughness: Annotated[float, Number(0.05, 40, numbers.ROUGHNESS)] = DEFAULT_ROUGHNESS
    """Ra of the flank"""
    ground_root: Flag = False
    """Whether the root fillet is ground"""


class GearTolerances(Block):
    lead: Tolerance | None = None
    """F_β from the drawing"""
    base_pitch: Tolerance | None = None
    """f_pb from the drawing"""


class Teeth(Block):
    teeth: Annotated[int, Number(4, limits.TEETH, whole=True)]
    """Number of teeth"""
    shift: Annotated[float, Number(-5, 10)] | None = None
    """Profile shift coefficient, in the GOST sign; 0 unless the centre distance decides it"""
    accuracy: AccuracyField | None = None
    """By GOST 1643-81"""
    span: Span = Span.model_construct()
    """Span (длина общей нормали) and its deviations"""
    tip_diameter: Length | None = None
    """By default computed"""
    pin_diameter: Length | None = None
    """Of the measuring pins, or balls on a helical gear; by default 1.7 modules, 1.5 for a ring"""
    drawing: ShortName = ""
    """Designation of the gear's drawing"""
    material: Material | None = None
    """Needed for `strength`"""
    tolerances: GearTolerances = GearTolerances.model_construct()
    """For `strength` and `contact`"""


class Gear(Teeth):
    face_width: Length
    """Face width"""


class Ring(Teeth):
    face_width: Length | None = None
    """By default the planet's"""
    backlash: Tolerance | None = None
    """Greatest normal backlash of the ring's mesh; by default from the span deviations, when both gears have them"""


class Rack(Block):
    addendum: Annotated[float, Number(0.5, 1.6)] = 1
    """h_a*"""
    clearance: Annotated[float, Number(0.05, 0.6)] = 0.25
    """c*"""
    root_radius: Annotated[float, Number(0, 0.6)] = 0.38
    """ρ_f*; on a rack that is not standard, by default no more than fits it"""


class PairLimits(Block):
    contact_ratio: Annotated[float, Number(1, 3)] = 1.2
    """A smaller total contact ratio warns"""
    tip_thickness: Annotated[float, Number(0, 1)] = 0.3
    """A thinner tip warns; in modules"""
    tip_clearance: Annotated[float, Number(0, 1)] = 0.1
    """A smaller tip clearance warns; in modules"""


class Pair(Block):
    kind: Annotated[Literal["external", "internal", "bevel"], Choice(("external", "internal", "bevel"))] = "external"
    """In an internal pair the wheel is the ring"""
    module: Annotated[float, Number(0.05, 100, numbers.LENGTH)]
    """Normal module; of a bevel pair, the mean normal one"""
    pressure_angle: Annotated[float, Number(10, 35, numbers.ANGLE, hint=radians)] = 20
    """Normal pressure angle of the rack"""
    helix_angle: Annotated[float, Number(0, 50, numbers.ANGLE)] = 0
    """Helix angle; of a bevel pair, the mean spiral angle"""
    hand: Annotated[str, Choice(("right", "left"), (("правое", "right"), ("левое", "left")))] = "right"
    """Hand of the pinion's helix"""
    shaft_angle: Annotated[float, Number(10, 170, numbers.ANGLE, hint=radians)] = 90
    """Of a bevel pair"""
    center_distance: Length | None = None
    """Operating centre distance; by default computed"""
    tip_shortening: Flag = True
    """Shorten the tips of an external pair to keep the tip clearance, as GOST 16532 does"""
    rack: Rack = Rack.model_construct()
    """Basic rack"""
    limits: PairLimits = PairLimits.model_construct()
    """Limits of the geometry checks; the defaults are the program's choice"""
    pinion: Gear
    """The driving gear; the sun of a planetary stage"""
    wheel: Gear
    """The driven gear; the planet of a planetary stage"""


class StageTolerances(Block):
    pin_position: Tolerance = 0
    """Greatest distance of a planet's axis from its true place"""
    tooth_thickness: Tolerance = 0
    """Greatest departure of a planet's normal tooth thickness from the middle of its band"""
    runout: Tolerance = 0
    """Radial run-out F_r of a planet's teeth"""
    sun_runout: Tolerance | None = None
    """Radial run-out F_r of the sun's teeth; left out unless given"""
    ring_runout: Tolerance | None = None
    """Radial run-out F_r of the ring's teeth; left out unless given"""
    coupling_offset: Tolerance | None = None
    """Greatest distance of the swing point from the stage's axis; left out unless given"""
    assemblies: Annotated[int, Number(1000, limits.ASSEMBLIES, whole=True)] = 100_000
    """Assemblies in the Monte Carlo run"""
    seed: Annotated[int, Number(0, 2**32 - 1, whole=True)] = 1
    """Seed of its random numbers"""


class Planetary(Block):
    planets: Annotated[int, Number(2, limits.PLANETS, whole=True)] | None = None
    """Number of planets; three by default, two with `carrier`"""
    ring: Ring | None = None
    """The fixed ring; its shift by default follows from coaxiality"""
    tolerances: StageTolerances | None = None
    """Adds the float under torque, which counts once the first three are all typed; needs `crowning.arm`"""
