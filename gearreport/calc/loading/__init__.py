"""The design load, the misalignment, and how they load the face."""
