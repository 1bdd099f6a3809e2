"""Prints ts/encoding/jis-x-0213.json from Python's EUC-JIS-2004 codec.

Each row is a string of its cells. A space is an empty cell; a comma joins a combining sequence.
"""

import json


def cell(plane: int, row: int, column: int) -> str:
    # In plane 2 the codec fills the rows that JIS X 0213 leaves free with JIS X 0212.
    if plane == 2 and row not in (1, 3, 4, 5, 8, 12, 13, 14, 15) and row < 78:
        return " "
    # The codec reads 1-2-54 and 1-2-55 as mathematical brackets; in text they are full-width.
    if (plane, row) == (1, 2) and column in (54, 55):
        return "｟｠"[column - 54]
    code = (b"\x8f" if plane == 2 else b"") + bytes([0xA0 + row, 0xA0 + column])
    try:
        return ",".join(code.decode("euc_jis_2004"))
    except UnicodeDecodeError:
        return " "


rows = {
    f"{plane}-{row}": "".join(cell(plane, row, column) for column in range(1, 95)).rstrip(" ")
    for plane in (1, 2)
    for row in range(1, 95)
}
print(json.dumps({key: row for key, row in rows.items() if row}, ensure_ascii=False, indent=2))
