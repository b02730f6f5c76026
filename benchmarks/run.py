"""Measures brakelab's speed, beside its peers where it has any: `make benchmark`, or name some of the suites.

Each contestant runs in a process of its own, on two threads. Nothing else should run on the machine meanwhile.
"""

import argparse

import assemblies
import commands
import notches
import solvers
import workbench

SUITES = {
    "elasticity": solvers.elasticity,
    "peak": notches.peak,
    "coverage": notches.coverage,
    "release": commands.release,
    "scaling": solvers.scaling,
    "modes": solvers.modes,
    "load-cases": commands.load_cases,
    "assemblies": assemblies.convergence,
    "contact-agreement": assemblies.agreement,
    "contact-speed": assemblies.speed,
    "heat": solvers.heat,
    "commands": commands.commands,
    "components": commands.components,
    "cases": commands.cases,
    "verify": commands.verify,
    "sweep": commands.sweep,
    "stops": commands.stops,
    "optimize": commands.optimize,
    "workbench": workbench.many_faces,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("suites", nargs="*", help=f"any of {', '.join(SUITES)}; by default all")
    for name in parser.parse_args().suites or SUITES:
        print(f"\n## {name}\n", flush=True)
        SUITES[name]()
