"""The crowning: the published methods, the decision, and the value for the drawing."""
