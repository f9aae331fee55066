"""What a designation on a drawing means in millimetres."""
