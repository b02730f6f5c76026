"""The built-in materials. They are typical values at room temperature, not design allowables."""

from brakelab.core.materials import Material

_TYPICAL = "Typical values from suppliers' tables"
_ULM = "Dolcetti, BSc thesis, Università di Bologna, 2015"

STAINLESS_15_5PH = Material(
    name="15-5PH",
    source=f"{_TYPICAL}, condition H1025; thermal values are those of a similar grade",
    youngs_modulus=196_500,
    poisson_ratio=0.27,
    density=7833,
    yield_strength=1000,
    ultimate_strength=1069,
    conductivity=16,
    specific_heat=500,
    expansion=10.8e-6,
)
NITRIDING_STEEL = Material(
    name="31CrMoV9",
    source=f"{_TYPICAL}, quenched and tempered; the conductivity is that of a similar grade",
    youngs_modulus=210_000,
    poisson_ratio=0.3,
    density=7850,
    yield_strength=900,
    ultimate_strength=1100,
    conductivity=37,
    specific_heat=460,
    expansion=11.1e-6,
)
ALUMINIUM_7075 = Material(
    name="7075-T6",
    source=_TYPICAL,
    youngs_modulus=71_700,
    poisson_ratio=0.33,
    density=2810,
    yield_strength=503,
    ultimate_strength=572,
    conductivity=130,
    specific_heat=960,
    expansion=23.6e-6,
)
ALUMINIUM_2024 = Material(
    name="2024-T3",
    source=_TYPICAL,
    youngs_modulus=73_100,
    poisson_ratio=0.33,
    density=2780,
    yield_strength=345,
    ultimate_strength=483,
    conductivity=120,
    specific_heat=875,
    expansion=22.9e-6,
)
GREY_IRON = Material(
    name="EN-GJL-250",
    source=f"{_TYPICAL}; brittle; the modulus is the middle of 103 to 118 GPa",
    youngs_modulus=110_000,
    poisson_ratio=0.26,
    density=7200,
    ultimate_strength=250,
    compressive_strength=840,
    conductivity=46,
    specific_heat=490,
    expansion=11e-6,
)
ULM_IRON = GREY_IRON.replace(
    name="ulm-cast-iron",
    source=f"{_ULM}, table 4; mechanical values are those of EN-GJL-250",
    density=7228,
    conductivity=50,
    specific_heat=419,
)
ULM_LINING = Material(
    name="ulm-lining",
    source=f"{_ULM}, table 2; the specific heat is assumed to be the generic lining's",
    youngs_modulus=7260,
    poisson_ratio=0.27,
    density=1200,
    ultimate_strength=70,
    compressive_strength=306,
    conductivity=0.25,
    specific_heat=1465,
    wear_rate=50,
    max_temperature=360,
    fade_temperature=390,
)
GENERIC_LINING = Material(
    name="generic-lining",
    source=f"{_ULM}, table 4; the temperature limits are assumed from table 2",
    density=2600,
    conductivity=1.21,
    specific_heat=1465,
    max_temperature=360,
    fade_temperature=390,
)
CARBON_CARBON = Material(
    name="carbon-carbon",
    source="Illustrative: within published ranges, with the specific heat of graphite",
    density=1800,
    conductivity=(60, 60, 15),
    specific_heat=(
        (20, 693),
        (100, 919),
        (200, 1162),
        (300, 1348),
        (500, 1595),
        (700, 1744),
        (1000, 1876),
        (1500, 1991),
    ),
)
MICA_LAMINATE = Material(
    name="mica-laminate",
    source="Illustrative: round figures across the sheet",
    youngs_modulus=10_000,
    poisson_ratio=0.25,
    density=2150,
    conductivity=0.3,
    specific_heat=870,
)
