"""One case → its results and verdict. `methods.py` lists the methods in the order they run."""
