"""The images that a report can hold."""

import io
import mimetypes

from PIL import Image, ImageFile

SVG = "image/svg+xml"
IMAGE_TYPES = ("image/png", "image/jpeg", "image/gif", SVG)
NOT_AN_IMAGE = "is not a PNG, JPEG, GIF or SVG image in the project's folder. Put one there."


def load_whole(image: Image.Image) -> None:
    """Raises OSError if the file is cut short. Importing WeasyPrint tells Pillow to let that pass."""
    usual, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        image.load()
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = usual


def image_type(name: str, data: bytes) -> str | None:
    """The media type of a file, if it is one of these and opens."""
    from lxml import etree

    kind = mimetypes.guess_type(name)[0]
    if kind not in IMAGE_TYPES:
        return None
    try:
        if kind == SVG:
            etree.fromstring(data, etree.XMLParser(resolve_entities=False))
        else:
            with Image.open(io.BytesIO(data)) as image:
                load_whole(image)
    except (OSError, SyntaxError, Image.DecompressionBombError):
        return None
    return kind
