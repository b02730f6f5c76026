"""The actuator thesis's design charts: `python examples/design_charts.py [FOLDER]`.

Each sweep writes a table and a plot for every value, among them cam_torque, cam_size, required_ratio and
speed_at_required_ratio. Points that the 463:1 reducer cannot serve are marked as not passing.
"""

import sys
from pathlib import Path

import brakelab

ANGLES = range(120, 281, 20)
MOTORS = {"4221": {"torque": "80 mNm", "speed": "5400 rpm"}, "3216": {"torque": "30 mNm", "speed": "5300 rpm"}}

if __name__ == "__main__":
    out = Path(sys.argv[1] if len(sys.argv) > 1 else "results/design-charts")
    brakelab.sweep("actuator-sizing", {"cam.lift_angle": ANGLES, "cam.base_radius": [11, 13, 15]}, out=out / "radius")
    brakelab.sweep("actuator-sizing", {"cam.lift_angle": ANGLES, "cam.stroke": [12, 14, 16]}, out=out / "stroke")
    for name, motor in MOTORS.items():
        chart = brakelab.sweep("actuator-sizing", {"cam.lift_angle": [*ANGLES, 236]}, out=out / name, motor=motor)
        built = chart.rows[-1].values
        speed = 1e3 * built["speed_at_required_ratio"]
        print(f"Motor {name} at 236 deg: ratio {built['required_ratio']:.0f}, follower speed {speed:.2f} mm/s")
