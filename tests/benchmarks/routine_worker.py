"""Time one workload on the running interpreter, and print each contender's rounds as JSON.

Arguments: the workload's index, and a folder with the rendered `ours.py` and the peers' packages.
"""

import gc
import json
import random
import sys
from importlib import import_module
from time import process_time

from tests.benchmarks.routine_workloads import WORKLOADS

LEAST_ROUNDS, SECONDS = 12, 1.8


def load(path):
    module, _, name = path.rpartition(".")
    return getattr(import_module(module), name)


def contenders(workload):
    inv_gcd = load("atcoder._math._inv_gcd")

    def atcoder_egcd(a, b):  # it has the one coefficient; the other follows by a division
        g, x = inv_gcd(a, b)
        return g, x, (g - a * x) // b

    atcoder, pyrival = {
        "inverse": (load("atcoder.math.inv_mod"), "modinv.modinv"),
        "egcd": (atcoder_egcd, "gcd.extended_gcd"),
        "crt": (load("atcoder.math.crt"), "chinese_remainder.composite_crt"),
        "is_prime": (workload.narrow and load("atcoder._math._is_prime"), "is_prime.is_prime"),
        "factor": (None, "factors.prime_factors"),
    }[workload.routine]
    found = {"ours": load(f"ours.{workload.routine}"), "PyRival": load(f"pyrival.{pyrival}")}
    return {**found, "ac-library-python": atcoder} if atcoder else found


def answer(routine, arguments, result):
    """Reduce a result to what all contenders must agree on, whatever form they give it in."""
    if routine == "egcd":
        return result[0], arguments[0] * result[1] + arguments[1] * result[2]
    if routine == "crt":
        return result[0] if isinstance(result, tuple) else result
    if routine == "factor":
        return result if isinstance(result, list) else sorted(result.elements())
    return result


def fresh_loop(arity):
    """Compile a loop for one contender: PyPy would fit a shared loop to whichever ran first."""
    names = "a, b" if arity == 2 else "a,"
    return eval(f"lambda function, cases: [function({names}) for {names} in cases]")


def measure(workload):
    rng = random.Random(1)
    cases = [workload.draw(rng) for _ in range(workload.count)]
    memo = load("pyrival.factors.prime_factors").__self__
    functions = contenders(workload)
    loops = {name: fresh_loop(len(cases[0])) for name in functions}
    times, results = {name: [] for name in functions}, {}
    turn, deadline = 0, process_time() + SECONDS
    while turn < LEAST_ROUNDS or process_time() < deadline:
        turn += 1
        for name in sorted(functions, reverse=turn % 2):
            memo.clear()  # or PyRival would look up the last round's answers
            gc.collect()  # or one contender would pay for the garbage of another
            start = process_time()
            results[name] = loops[name](functions[name], cases)
            times[name].append((process_time() - start) * 1e9 / len(cases))
    for case, *given in zip(cases, *results.values()):  # noqa: B905 (PyPy 3.9 has no strict=)
        answers = [answer(workload.routine, case, result) for result in given]
        if answers.count(answers[0]) != len(answers):
            sys.exit(f"the contenders disagree on {workload.routine}{case}: {given}")
    return {name: rounds[turn // 3 :] for name, rounds in times.items()}  # a third is warm-up


if __name__ == "__main__":
    sys.path.insert(0, sys.argv[2])
    print(json.dumps(measure(WORKLOADS[int(sys.argv[1])])))
