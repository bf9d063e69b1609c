"""Writes the compound files of Outlook, with the least that a reader needs."""

import struct

SECTOR, END, FREE = 512, 0xFFFFFFFE, 0xFFFFFFFF
SMALLEST_STREAM = 4096  # a smaller one would need the mini stream, so each is padded


def _entry(name, kind, child, right, start, size):
    wide = name.encode("utf-16-le")
    return struct.pack("<64sHBBIII36xIQ", wide, len(wide) + 2, kind, 1, FREE, right, child, start, size)


def compound_file(tree):
    """`tree` maps names to bytes, or to further trees."""
    entries, data, table = [None], bytearray(), []

    def store(content):
        start, count = len(table), -(-len(content) // SECTOR)
        table.extend([*range(start + 1, start + count), END])
        data.extend(content.ljust(count * SECTOR, b"\0"))
        return start

    def add(folder):
        following = FREE
        for name, content in folder.items():
            is_folder = isinstance(content, dict)
            stream = b"" if is_folder else content.ljust(SMALLEST_STREAM, b"\0")
            child, start = (add(content), 0) if is_folder else (FREE, store(stream))
            entries.append(_entry(name, 1 if is_folder else 2, child, following, start, len(stream)))
            following = len(entries) - 1
        return following

    entries[0] = _entry("Root Entry", 5, add(tree), FREE, END, 0)
    directory, count = store(b"".join(entries)), len(table) // 127 + 1
    places = range(len(table), len(table) + count)
    table += [0xFFFFFFFD] * count
    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + struct.pack(
        "<16x5H6x9I", 62, 3, 0xFFFE, 9, 6, 0, count, directory, 0, 4096, END, 0, END, 0
    )
    header += struct.pack("<109I", *places, *[FREE] * (109 - count))
    return header + data + struct.pack(f"<{128 * count}I", *table, *[FREE] * (128 * count - len(table)))


def outlook_tree(body, **attachments):
    tree = {"__properties_version1.0": b"", "__substg1.0_1000001F": body.encode("utf-16-le")}
    for at, (name, content) in enumerate(attachments.items()):
        kind = "000D" if isinstance(content, dict) else "0102"
        own_name = name.replace("_", ".").encode("utf-16-le")
        tree[f"__attach_version1.0_#{at:08}"] = {"__substg1.0_3707001F": own_name, f"__substg1.0_3701{kind}": content}
    return tree
