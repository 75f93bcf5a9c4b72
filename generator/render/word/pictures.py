"""Drawings and the project's own images, as pictures in the line."""

import io
import re
from base64 import b64decode
from dataclasses import dataclass
from urllib.parse import unquote_to_bytes

from lxml import etree
from lxml.html import HtmlElement
from PIL import ExifTags, Image, ImageDraw, ImageOps

from generator.figures.pen import Pen
from generator.render.document import Document
from generator.render.word.package import Package
from generator.render.word.xml import NAMESPACES, Element, node, w

DRAWING_DPI = 200
TWIPS_PER_PX = 15  # a pixel of CSS, at 96 to the inch
EMU_PER_TWIP = 635
TALLEST = 12_500  # twips, which leaves a page room for the caption
_PX_PER_UNIT = {"": 1, "px": 1, "pt": 96 / 72, "in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4}
_SVG_EXTENSION = "{96DAC541-7B7A-43D3-8B79-37D633B846F1}"


class Unreadable(Exception):
    """The data of an image is not one."""


@dataclass(frozen=True)
class Picture:
    """Its size is in pixels of CSS. Where there is an `svg`, `data` is for programs that cannot draw it."""

    data: bytes
    subtype: str
    width: float
    height: float
    svg: bytes | None = None


def picture_of(element: HtmlElement, document: Document) -> Picture:
    if element.tag != "img":
        pen = Pen(document.translator, document.fonts, document.guard.glyphs)
        drawing = list(document.drawings)[int(element.get("data-drawing"))]
        return _raster(pen.png(drawing, DRAWING_DPI), 96 / DRAWING_DPI)
    head, _, payload = element.get("src", "").partition(",")
    try:
        data = b64decode(payload) if head.endswith(";base64") else unquote_to_bytes(payload)
        return _vector(data) if "image/svg+xml" in head else _raster(data)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise Unreadable from None


def inline(picture: Picture, element: HtmlElement, room: int, package: Package, serial: int) -> Element:
    """A run that shows the picture at the size that its element asks for, or as large as fits in `room` twips."""
    room_px = room / TWIPS_PER_PX
    width, height = (_length_px(_asked(element, side), room_px) for side in ("width", "height"))
    asked = width / picture.width if width else height / picture.height if height else 1
    scale = min(asked, room_px / picture.width, TALLEST / TWIPS_PER_PX / picture.height) * TWIPS_PER_PX * EMU_PER_TWIP
    size = {"cx": round(picture.width * scale), "cy": round(picture.height * scale)}
    about = {"id": serial, "name": f"Picture {serial}", "descr": description(element)}
    blip = node("a:blip", **{"r:embed": package.add_image(picture.data, picture.subtype)})
    if picture.svg:
        vector = node("asvg:svgBlip", **{"r:embed": package.add_image(picture.svg, "svg+xml")})
        blip.append(node("a:extLst", node("a:ext", vector, uri=_SVG_EXTENSION)))
    shape = node(
        "pic:pic",
        node("pic:nvPicPr", node("pic:cNvPr", **about), node("pic:cNvPicPr")),
        node("pic:blipFill", blip, node("a:stretch", node("a:fillRect"))),
        node(
            "pic:spPr", node("a:xfrm", node("a:off", x=0, y=0), node("a:ext", **size)), node("a:prstGeom", prst="rect")
        ),
    )
    frame = node(
        "wp:inline",
        node("wp:extent", **size),
        node("wp:docPr", **about),
        node("wp:cNvGraphicFramePr", node("a:graphicFrameLocks", noChangeAspect=1)),
        node("a:graphic", node("a:graphicData", shape, uri=NAMESPACES["pic"])),
        **dict.fromkeys(("distT", "distB", "distL", "distR"), 0),
    )
    return w("r", w("drawing", frame))


def description(element: HtmlElement) -> str:
    """The alternative text of a picture, or else the caption of its figure."""
    return " ".join((element.get("alt") or element.xpath("string(ancestor::figure[1]/figcaption)")).split())


def _raster(data: bytes, scale: float = 1) -> Picture:
    with Image.open(io.BytesIO(data)) as image:
        subtype, size = (image.format or "").lower(), image.size
        # Word does not turn a photograph as its camera asks, which a browser does.
        if subtype not in ("png", "jpeg", "gif") or image.getexif().get(ExifTags.Base.Orientation, 1) != 1:
            upright = ImageOps.exif_transpose(image)
            subtype, size = "jpeg" if subtype in ("jpeg", "mpo") else "png", upright.size
            data = _saved(upright.convert("RGB" if subtype == "jpeg" else "RGBA"), subtype)
    return Picture(data, subtype, size[0] * scale, size[1] * scale)


def _vector(svg: bytes) -> Picture:
    root = etree.fromstring(svg, etree.XMLParser(resolve_entities=False))
    *_, box_width, box_height = map(float, root.get("viewBox", "0 0 300 150").replace(",", " ").split())
    width = _length_px(root.get("width", "")) or box_width
    if min(box_width, box_height) <= 0:
        raise Unreadable
    height = _length_px(root.get("height", "")) or width * box_height / box_width
    notice = Image.new("L", (300, 150), 238)
    ImageDraw.Draw(notice).text((10, 70), "SVG image: open this file in Word 2019 or later.", fill=0)
    return Picture(_saved(notice, "png"), "png", width, height, svg)


def _saved(image: Image.Image, subtype: str) -> bytes:
    image.save(buffer := io.BytesIO(), subtype, quality=92)
    return buffer.getvalue()


def _asked(element: HtmlElement, side: str) -> str:
    styled = re.search(rf"(?<![\w-]){side}\s*:([^;]+)", element.get("style", ""))
    return styled[1] if styled else element.get(side, "")


def _length_px(length: str, whole_px: float = 0) -> float:
    """A length of CSS, or 0 for one that is absent or not understood."""
    found = re.fullmatch(r"(\d+(?:\.\d+)?)([a-z%]*)", length.strip())
    return float(found[1]) * (_PX_PER_UNIT | {"%": whole_px / 100}).get(found[2], 0) if found else 0
