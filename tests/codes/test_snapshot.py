"""Guards wording only. Other tests take verdicts from the catalogue. Read the diff after RENEW_SNAPSHOT=1."""

import os
from pathlib import Path

SNAPSHOT = Path(__file__).with_name("snapshot.txt")
CALLS = [
    ["SFC-030SA2-5B-8B"],
    ["sff-070ss-25b-18b-90n"],
    ["SFF-050SS-13B-15B-25N"],
    ["SFF-060SS-20B-22B-60N"],
    ["SFC-O30SA2-10B-14B"],
    ["SFC-050DA2"],
    ["SFR-030SA1-CF-10B-14B"],
    ["SFF-050DS-15B-14CN-25N", "--centre-nut", "built_in"],
    ["SFC-030SA2-10B-14B", "--peak-torque-nm", "9"],
    ["--mixed", "Coupling SCF-030SA2-10B-14B x2", "MIKI-SFC-030SA2-10B-14B", "6204ZZ", "SFU-080SS-25B-30B-200N"],
]


def test_the_wording_is_the_reviewed_one(cli):
    calls = [[*words, "--lang", lang] for words in CALLS for lang in ("en", "ja")]
    shown = "\n".join(f"$ {' '.join(words)}\n{cli('check', *words).output}" for words in calls)
    if os.environ.get("RENEW_SNAPSHOT"):
        SNAPSHOT.write_text(shown, "utf-8")
    assert shown == SNAPSHOT.read_text("utf-8")
