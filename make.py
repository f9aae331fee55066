"""Set-up and daily work in one command: `python3 make.py note` or `python3 make.py test [PYTEST ARGUMENTS]`.

Needs only Python 3.11 or newer. The packages go into `.venv`. Pango, and Chromium if a test in the browser is named,
are installed where the system's package manager can run without a password, and otherwise the line to run is printed.
On Windows Pango comes as a package.
"""

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = str(ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))
PANGO = ["libpango-1.0-0", "libpangoft2-1.0-0", "libharfbuzz-subset0"]
BROWSERS = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")


def run(*command: str, quiet: bool = False) -> int:
    output = subprocess.DEVNULL if quiet else None
    return subprocess.run(command, cwd=ROOT, stdout=output, stderr=output, check=False).returncode


def install_packages(extras: str) -> None:
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    stamp = ENVIRONMENT / f"installed{extras}"
    if stamp.is_file() and stamp.read_text() == wanted:
        return
    print("Installing the packages into .venv", flush=True)
    if not Path(PYTHON).exists() or run(PYTHON, "-m", "pip", "--version", quiet=True):
        venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    if run(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", f".{extras}"):
        sys.exit("The packages could not be installed; see the messages above.")
    point_at_the_clone()
    stamp.write_text(wanted)


def point_at_the_clone() -> None:
    """Before 3.12.4, Python reads this file in the code page, and cannot start if the clone's path is Cyrillic."""
    for pointer in ENVIRONMENT.glob("Lib/site-packages/*gearreport.pth"):
        pointer.write_text(os.path.relpath(ROOT, pointer.parent))


def install_with_apt(packages: list[str]) -> bool:
    if not shutil.which("apt-get"):
        return False
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    if not is_root and (not shutil.which("sudo") or run("sudo", "-n", "true", quiet=True)):
        print(f"Please run: sudo apt install {' '.join(packages)}", file=sys.stderr)
        return False
    apt = [*(() if is_root else ("sudo", "-n")), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    print(f"Installing {' '.join(packages)}", flush=True)
    run(*apt, "update")
    return run(*apt, "install", "--yes", "--no-install-recommends", *packages, quiet=True) == 0


def install_pango() -> None:
    """Where this fails, `gearreport build` prints the line for the system."""
    if os.name == "nt":
        return
    probe = "from weasyprint.text.ffi import harfbuzz_subset; assert harfbuzz_subset"
    if run(PYTHON, "-c", probe, quiet=True) and not install_with_apt(PANGO) and shutil.which("brew"):
        run("brew", "install", "pango")


def install_browser() -> None:
    if not any(map(shutil.which, BROWSERS)) and not install_with_apt(["chromium"]):
        run(PYTHON, "-m", "playwright", "install", "chromium")


def main(task: str = "", *arguments: str) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script is what tells the user
        sys.exit("gearreport needs Python 3.11 or newer.")
    if task not in ("note", "test"):
        sys.exit(__doc__)
    install_packages("[dev]" if task == "test" else "")
    install_pango()
    run(PYTHON, "-m", "compileall", "-q", "gearreport", quiet=True)  # as pip does for a package that is not editable
    if task == "note":
        return run(PYTHON, "-m", "gearreport", "build", *(arguments or ["cases/belaz-wheel-motor.yaml"]))
    if any("in_browser" in argument for argument in arguments):
        install_browser()
    os.environ["PYTHONIOENCODING"] = "utf-8"  # pytest-xdist sends its workers the clone's path in it
    return run(PYTHON, "-m", "pytest", "--quiet", "--numprocesses=auto", "--dist=loadfile", *arguments)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
