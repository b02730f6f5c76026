"""The lightest ULM disc that keeps the lining under 360 °C: `python examples/lightest_disc.py [FOLDER]`."""

import sys

import brakelab

if __name__ == "__main__":
    out = sys.argv[1] if len(sys.argv) > 1 else "results/lightest-disc"
    thicknesses = [2.5, 3, 3.5, 4, 5]
    best = brakelab.sweep("ulm-stop", {"disc.thickness": thicknesses}, out=out, minimize="disc_mass").best
    if best is None:
        sys.exit("No disc passes.")
    thickness, mass, peak = best.settings["disc.thickness"], best.values["disc_mass"], best.values["peak_temperature"]
    print(f"{thickness:g} mm thick: {mass:.3f} kg, {peak:.0f} degC")
