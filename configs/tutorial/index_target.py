import math


def index_target(data, target, gain):
    """Moves the TAC towards whatever holds the index at a target."""
    latest = [value for value in data["index"] if not math.isnan(value)][-3:]
    ratio = sum(latest) / len(latest) / target
    return data["last_tac"] * ratio**gain
