import brakelab


def test_contract():
    brakelab.check_plugin("brakelab-vented-disc")
