import math
import os
import random
import sys
import time


def everything(data, scale, weights):
    life = data["life_history"]
    index = data["indices"][0]
    total = (
        data["year"] - data["years"][-1] + len(data["unit"]) + len(data["stocks"])
        + data["index"][-1] + index["values"][-3] + index["log_sd"][-1] + index["timing"]
        + index["availability"][3] + len(index["name"]) + life["max_age"]
        + life["natural_mortality"][1] + life["weight"][2] + life["maturity"][3]
        + life["spawning_output"][4] + life["catch_weight"][5] + life["spawning_time"]
        + life["settlement_time"] + life["geometric_mean_mortality"] + life["steepness"]
        + life["sigma_r"] + sum(life["growth"][key] for key in ("linf", "k", "t0", "cv"))
        + data["landings"][-1] / data["expected_removals"]
        + data["fleet_landings"][data["fleets"][0]][-2] / data["removals"][-3]
        + data["stocks"][0]["landings"][-1] / (1 + data["last_tac"])
    )
    for samples in data["ages"][0], data["lengths"][0]:
        total += sum(i * count for i, count in enumerate(samples["counts"][-2])) / 1000
        total += samples["class_width"] + len(samples["source"]) + samples["from_landings"]
    data["record"]("sum", total)
    return {
        "tac": data["tac_for"](data["removals"][-1] * scale * (1 + 0.2 * math.sin(total))),
        "effort": weights[0],
        "size_limit": 30,
        "closed_areas": {"In"},
        "fleets": {"Line": {"effort": weights[1]}},
    }


calls = 0
drawn_on_loading = random.random()
own = random.Random()


def stateful(data, seen=[]):
    global calls
    import counter

    calls += 1
    seen.append(data["year"])
    assert calls == len(seen) == next(counter.beside) == data["year"] - 2010
    return {"tac": 20 + drawn_on_loading + own.random() + abs(random.gauss(0, 1))}


def faulty(data, fault, **more):
    if data["year"] == 2012 and data["unit"] == "B" and data["index"][0] < more["below"]:
        if fault == "error": math.log(-1)
        while fault == "hang": time.sleep(0.01)
        if fault == "quit": exit()
        if fault == "crash": os.kill(os.getpid(), 9)
        if fault == "nothing": return None
        if fault == "negative": return -1
        if fault == "misspelt": return {"tacc": 1}
        if fault == "chatter": print("{}"), os.system("echo {}"), sys.stdin.read()
    return 20
