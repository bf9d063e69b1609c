"""Invented series and options, as the files of a folder of changes."""

import json

LENGTH = {
    "grammar/sfc.lark": 'sfc: "SFC" "-" size type ["-" cleanroom] "-" d1 "-" d2 ["-" length]\nlength: "L" NUMBER\n',
    "checks/length.yaml": """rules:
  - {id: length-type, field: length, when: code.length,
     require: code.type == 'DA2', verdict: invalid, message: DA2 only.}
  - {id: length-range, field: length, when: code.length,
     require: 40 <= code.length <= 100, verdict: invalid, message: No.}
""",
}


def series(name, grammar, *, suffixes=("H",), types=("S",), size="05"):
    tables = {
        "series": [{"label": "ours"}],
        "types": [{"type": one, "elements": 1, "label": "single"} for one in types],
        "hubs": [
            {
                "hub": "clamp",
                "label": "clamp hub",
                "bores": [6, 6.35, 8, 10] if "{2}/ SUFFIX" not in grammar else [6, 8, 10],
            }
        ],
        "tolerances": [{"tolerance": "h7"}],
        "suffixes": [{"suffix": one, "hub": "clamp", "tolerance": "h7"} for one in suffixes],
        "families": [{"family": "clamp", "d1_hub": "clamp", "d2_hub": "clamp", "types": types, "label": "clamp hubs"}],
        "models": [{"family": "clamp", "size": size, "d1": "6..10", "d2": "6..10"}],
        "figures": [{"family": "clamp", "rated_torque_nm": 6, "outer_diameter_mm": 30}],
    }
    written = [{"kind": kind, "for": {"series": name}, "rows": rows} for kind, rows in tables.items()]
    return {
        f"grammar/{name.lower()}.lark": f"{name.lower()}: {grammar}\n",
        f"tables/{name.lower()}.yaml": f"tables: {json.dumps(written)}",
    }
