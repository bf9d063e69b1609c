"""python -m benchmarks.compare REVISION [FILE ...]: lists the answers that differ from those of another commit.

It asks about 50,000 texts, plain and mixed. It checks each FILE in every output format, as it is and with `fix`,
`replace` and `edits`. COUPLINT_RULES holds for both sides.
"""

import json
import os
import random
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from . import codes
from .order_lines import labelled_lines
from .typos import with_a_typo

_AROUND = ("{}", "Coupling {} x2", "MIKI-{}", "{} L60", "{}-2 Stk", "軸継手 {} 4個", "[{0}] {0}", "\u200b {} / 14B")
_DUTY = {"peak_torque_nm": 30, "speed_rpm": 3000, "temperature_c": 60}
_SHOWN = 5
_ANSWERER = Path(__file__).with_name("answers.py")
_MAY_DIFFER = {"catalogue_version", "request_id"}


def questions(files: list[str]) -> Iterator[Mapping[str, object]]:
    chance, standard = random.Random(5), codes.standard()[:4000]
    damaged = [with_a_typo(code, chance) for code in standard] + [code[: chance.randrange(24)] for code in standard]
    respelt = [code.replace("-", chance.choice([" ", "", " - ", "/"])).lower() for code in standard[:1000]]
    for text in standard + codes.wrong(4000) + damaged + respelt:
        yield {"code": text, "lang": chance.choice(["en", "ja"]), "duty": chance.choice([None, None, _DUTY])}
        for around in chance.sample(_AROUND, 2):
            yield {"code": around.format(text), "mixed": True, "explain": chance.random() < 0.01}
    for mixed in True, False:
        yield from ({"code": text, "mixed": mixed, "lang": "ja"} for text, _ in labelled_lines())
        yield from ({"file": name, "mixed": mixed} for name in files)


def differences(old: object, new: object, path: str = "") -> Iterator[tuple[str, object, object]]:
    if isinstance(old, dict) and isinstance(new, dict):
        for key in sorted((old.keys() | new.keys()) - _MAY_DIFFER):
            yield from differences(old.get(key, "(missing)"), new.get(key, "(missing)"), f"{path}.{key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for before, after in zip(old, new, strict=True):
            yield from differences(before, after, path)
    elif old != new:
        yield path, old, new


def main(revision: str, files: list[str], scratch: Path) -> None:
    archive, other, asked = scratch / "other.zip", scratch / "other", scratch / "questions"
    subprocess.run(["git", "archive", "--output", archive, revision], check=True)
    subprocess.run([sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", other, archive], check=True)
    asked.write_text("".join(f"{json.dumps(one)}\n" for one in questions(files)))

    def start(name: str, path: str) -> subprocess.Popen[bytes]:
        with asked.open() as given, (scratch / name).open("w") as answers:
            environment = os.environ | {"PYTHONPATH": path}
            return subprocess.Popen([sys.executable, "-P", _ANSWERER], stdin=given, stdout=answers, env=environment)

    if any(run.wait() for run in [start("old", str(other)), start("new", "")]):
        sys.exit("One side failed.")
    counts = Counter[str]()
    lines = [(scratch / name).read_text().splitlines() for name in ("questions", "old", "new")]
    for question, old, new in zip(*lines, strict=True):
        for path, before, after in differences(json.loads(old), json.loads(new)):
            counts[path] += 1
            if counts[path] <= _SHOWN:
                print(f"{json.loads(question)} {path}\n  was {before!s:.300}\n  now {after!s:.300}")
    print(f"{counts.total()} values differ in {len(lines[0])} answers: {dict(counts)}")


if __name__ == "__main__":
    with TemporaryDirectory() as folder:
        main(sys.argv[1], sys.argv[2:], Path(folder))
