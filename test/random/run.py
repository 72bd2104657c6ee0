"""Gives the built engine random problems, and judges its answers by mpmath.

    python3 test/random/run.py FIRST_SEED COUNT [KIND ...]

Each false answer is printed with its seed, which reproduces it. The exit status is 1 if there was one.
"""

import json
import random
import signal
import subprocess
import sys
from collections import Counter
from pathlib import Path

from problems import KINDS
from values import Unjudged

SECONDS_TO_JUDGE = 4


def give_up(*_):
    raise Unjudged


def verdict(result, judge):
    if "a fault of its own" in result.get("error", ""):
        return "false"
    if result.get("error") or "Warning" in result["text"] and not result.get("rows"):
        return "no answer"
    if "numeric solution" in result["text"] or "implicit" in result["text"]:
        return "no answer"
    signal.alarm(SECONDS_TO_JUDGE)
    try:
        return "right" if judge([entry for row in result["rows"] for entry in row]) else "false"
    except (Unjudged, ZeroDivisionError, MemoryError):
        return "unjudged"
    finally:
        signal.alarm(0)


def main():
    first, count = map(int, sys.argv[1:3])
    kinds = [kind for kind in KINDS if kind.__name__ in sys.argv[3:]] or KINDS
    command = ["node", Path(__file__).with_name("driver.mjs")]
    engine = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
    signal.signal(signal.SIGALRM, give_up)
    tally = {kind.__name__: Counter() for kind in kinds}
    for seed in range(first, first + count):
        kind = kinds[seed % len(kinds)]
        script, judge = kind(random.Random(seed))
        print(json.dumps(script), file=engine.stdin, flush=True)
        result = json.loads(engine.stdout.readline())
        outcome = verdict(result, judge)
        tally[kind.__name__][outcome] += 1
        if outcome == "false":
            print(f"{kind.__name__} {seed}: {script}\n    {str(result.get('error') or result['rows'])[:300]}", flush=True)
    engine.stdin.close()
    for name, counts in [*tally.items(), ("all", sum(tally.values(), Counter()))]:
        print(f"{name:16}{dict(sorted(counts.items()))}")
    sys.exit(any(counts["false"] for counts in tally.values()))


if __name__ == "__main__":
    main()
