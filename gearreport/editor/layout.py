"""What the form shows first. A field that is not named here stands under «more» in its block."""

# "*" is the place of any block that is not named.
SECTIONS = (
    "pair",
    "sizing",
    "load",
    "strength",
    "planetary",
    "crowning",
    "contact",
    "*",
    "document",
    "assumed",
    "format",
)
REQUIRED = ("pair.module",)  # one of several fields is, and this is the usual one
# By the end of the path.
MAIN = (
    *("pair.kind", "module", "helix_angle", "center_distance", "outer_module", "diameter_factor"),
    *("pair.pinion.shift", "pair.wheel.shift", "ring.shift", "accuracy"),
    *("span.teeth", "span.length", "upper", "lower"),
    *("material.name", "treatment", "hardness", "pair.wheel.material.bronze"),
    *("span", "material", "planetary.ring", "planetary.planets"),
    *("torque", "power", "speed", "life", "application_factor", "duty"),
    *("crowning.arm", "rule", "crowning.value", "crowning.tolerance", "required_share", "contact.crowning"),
    *("designation", "product", "organization", "document.date", "language", "signatures", "developed", "checked"),
    *("name", "date", "notice", "reason", "viscosity_40", "frames", "heat_transfer", "bearing_span"),
    *("sizing.kind", "helical", "layout", "sizing.pinion", "sizing.wheel"),
)
