"""From a task to ordinary cases that pass the full check. Each kind of drive is one module, listed in `kinds.py`."""
