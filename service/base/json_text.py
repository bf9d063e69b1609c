"""JSON as bytes."""

import json

import orjson


def to_json(value: object) -> bytes:
    try:
        return orjson.dumps(value)
    except orjson.JSONEncodeError:  # a lone surrogate or a huge integer, echoed from the request
        return json.dumps(value, separators=(",", ":")).encode()
