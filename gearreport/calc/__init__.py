"""The methods, one module each. `methods.py` lists them in the order they run."""
