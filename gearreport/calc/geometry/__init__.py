"""The shape of the teeth, where the gears stand, and how they engage."""
