"""The paper's Example 1 as a layer: two parallel roads, then one. Total time is 19.8."""

from .layers import make_layer

# Closed forms at u = 3.
GAINS = [5.890909090909, 6.942857142857, 6.75]


def example_one(**columns):
    """Parameters that rank it. Each keyword adds a field with one value per road."""
    rows = [
        {"wkt": "LINESTRING(0 0, 500 500, 1000 0)", "name": "North Road", "slope": 3.0},
        {"wkt": "LINESTRING(0 0, 500 -500, 1000 0)", "name": "South Road", "slope": 2.0},
        {"wkt": "LINESTRING(1000 0, 2000 0)", "name": "Bridge", "slope": 1.0},
    ]
    for index, row in enumerate(rows):
        row.update(free=0.0, **{name: values[index] for name, values in columns.items()})
    return {
        "INPUT": make_layer(rows),
        "DEFAULT_DIRECTION": 0,
        "DELAY": 1,
        "A_FIELD": "slope",
        "TIME_FIELD": "free",
        "ORIGIN": "0,0",
        "DESTINATION": "2000,0",
        "THROUGHPUT": 3,
    }
