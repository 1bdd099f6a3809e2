"""Prints, as JSON, each kanji of JIS X 0208 followed by the common kanji that share most of its shape, the likest first.

Usage: shapes.py NotoSerifCJK-Regular.ttc > scripts/generate/typos/shapes.json. Needs Pillow and NumPy.

Half of the likeness is that of the part in which two kanji agree best, since a scanner or a
compositor often gets only the radical wrong.
"""

import json
import sys

import numpy
from PIL import Image, ImageDraw, ImageFilter, ImageFont

SIZE, SMALL = 64, 24
COMMON = 2965  # The first level of JIS X 0208.
NEIGHBOURS, NEIGHBOURS_OF_RARE = 10, 3
WHOLE, HEAD, TAIL = slice(None), slice(0, 14), slice(10, None)

font = ImageFont.truetype(sys.argv[1], SIZE)
kanji = "".join(bytes([row, cell]).decode("euc_jp", "ignore") for row in range(0xB0, 0xF5) for cell in range(0xA1, 0xFF))


def picture(character):
    image = Image.new("L", (SIZE, SIZE))
    ImageDraw.Draw(image).text((SIZE / 2, SIZE / 2), character, 255, font, "mm")
    return numpy.asarray(image.filter(ImageFilter.GaussianBlur(2)).resize((SMALL, SMALL)), numpy.float32)


pictures = numpy.array([picture(character) for character in kanji])
pictures -= pictures.mean(axis=0)


def likeness(rows, columns):
    parts = pictures[:, rows, columns].reshape(len(kanji), -1)
    parts = parts / numpy.linalg.norm(parts, axis=1, keepdims=True)
    return parts @ parts[:COMMON].T


# The left part is left out: hundreds of kanji have each radical there.
best_part = numpy.maximum.reduce([likeness(WHOLE, TAIL), likeness(HEAD, WHOLE), likeness(TAIL, WHOLE)])
scores = likeness(WHOLE, WHOLE) + best_part
numpy.fill_diagonal(scores, -2)

rows = [
    own + "".join(kanji[other] for other in numpy.argsort(-scores[index])[: NEIGHBOURS if index < COMMON else NEIGHBOURS_OF_RARE])
    for index, own in enumerate(kanji)
]
print(json.dumps(rows, ensure_ascii=False, indent=2))
