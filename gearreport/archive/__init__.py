"""What an archived note carries, reading it back, and verifying it."""
