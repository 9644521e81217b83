"""A scan as a picture in a PDF. Where PDF has its compression, its bytes are taken as they are."""

import struct
from io import BytesIO
from pathlib import Path

from pikepdf import Array, Dictionary, Name, Pdf, Stream
from PIL import ExifTags, Image, ImageOps

from greekglyph.system import heif

_LOSSY = ("JPEG", "MPO", "WEBP", "AVIF", "HEIF")
_SPACES = {"1": Name.DeviceGray, "L": Name.DeviceGray, "RGB": Name.DeviceRGB}
_STRIP_OFFSETS, _ROWS_PER_STRIP, _STRIP_BYTES = 273, 278, 279
_PNG_PALETTE, _JPEG_QUALITY = 3, 80
_USUAL_DPI, _LONGEST_SIDE = 300, 200  # inches, as viewers allow
_SCREEN_DPI = 72  # which programs write when they do not know the resolution


def picture(
    pdf: Pdf, path: Path, frame: int, size: tuple[float, float] | None
) -> tuple[Stream, tuple[float, float]]:
    """The picture, and its size in points. An EXIF orientation counts if it fits the `size`."""
    heif.prepare_for(path)
    with Image.open(path) as opened:
        opened.seek(frame)
        image: Image.Image = opened
        is_lossy = opened.format in _LOSSY or "jpeg" in str(opened.info.get("compression"))
        orientation = image.getexif().get(ExifTags.Base.Orientation, 1)
        # PNG counts whole pixels to the metre, so that 300 comes back as 299.9994.
        dpi = [round(float(each), 1) for each in opened.info.get("dpi", (0, 0))]
        fits_unturned = size and (size[0] > size[1]) == (image.width > image.height)
        if orientation in range(2, 9) and not (orientation > 4 and fits_unturned):
            image = ImageOps.exif_transpose(image) or image
            dpi = dpi[::-1] if orientation > 4 else dpi
        is_intact = image is opened and not image.has_transparency_data
        if is_intact and image.format == "JPEG" and image.mode in _SPACES:
            stream = _stream(pdf, image, path.read_bytes(), Name.DCTDecode)
        elif is_intact and image.format == "JPEG2000":
            stream = _stream(pdf, image, path.read_bytes(), Name.JPXDecode)
        elif (
            is_intact
            and image.format == "PNG"
            and image.mode in (*_SPACES, "P")
            and not image.info.get("interlace")
        ):
            stream = _from_png(pdf, image, path.read_bytes())
        else:
            stream = _encoded(pdf, _opaque(image), is_lossy)
    if not (max(dpi) > _SCREEN_DPI and min(dpi) > 1):
        dpi = [_USUAL_DPI, _USUAL_DPI]
    inches = image.width / dpi[0], image.height / dpi[1]
    points = 72 * min(1, _LONGEST_SIDE / max(inches))
    return stream, (inches[0] * points, inches[1] * points)


def _opaque(image: Image.Image) -> Image.Image:
    if image.mode.startswith(("I", "F")):
        deep = image.convert("F")
        zoom = 255 / (deep.getextrema()[1] or 1)  # type: ignore[operator]
        return deep.point(lambda value: value * zoom).convert("L")
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return image if image.mode in _SPACES else image.convert("RGB")


def _encoded(pdf: Pdf, image: Image.Image, is_lossy: bool) -> Stream:
    data = BytesIO()
    if image.mode == "1":
        bare = Image.frombytes("1", image.size, image.tobytes())  # without its file's tags
        bare.save(data, "TIFF", compression="group4", tiffinfo={_ROWS_PER_STRIP: image.height})
        tags = Image.open(data).tag_v2  # type: ignore[attr-defined]
        coded = data.getvalue()[tags[_STRIP_OFFSETS][0] :][: tags[_STRIP_BYTES][0]]
        fax = Dictionary(K=-1, Columns=image.width, Rows=image.height, BlackIs1=True)
        return _stream(pdf, image, coded, Name.CCITTFaxDecode, BitsPerComponent=1, DecodeParms=fax)
    if is_lossy:
        image.save(data, "JPEG", quality=_JPEG_QUALITY)
        return _stream(pdf, image, data.getvalue(), Name.DCTDecode)
    image.save(data, "PNG")
    return _from_png(pdf, image, data.getvalue())


def _from_png(pdf: Pdf, image: Image.Image, data: bytes) -> Stream:
    chunks: dict[bytes, list[bytes]] = {}
    at = 8
    while at + 8 <= len(data):
        length, kind = struct.unpack_from(">I4s", data, at)
        chunks.setdefault(kind, []).append(data[at + 8 : at + 8 + length])
        at += length + 12
    bits, colour_type = chunks[b"IHDR"][0][8:10]
    colours = 3 if image.mode == "RGB" else 1
    rows = Dictionary(Predictor=15, Colors=colours, BitsPerComponent=bits, Columns=image.width)
    coded = b"".join(chunks[b"IDAT"])
    stream = _stream(pdf, image, coded, Name.FlateDecode, BitsPerComponent=bits, DecodeParms=rows)
    if colour_type == _PNG_PALETTE:
        palette = chunks[b"PLTE"][0]
        stream.ColorSpace = Array([Name.Indexed, Name.DeviceRGB, len(palette) // 3 - 1, palette])
    return stream


def _stream(pdf: Pdf, image: Image.Image, data: bytes, coding: Name, **more: object) -> Stream:
    about = {"Width": image.width, "Height": image.height, "Filter": coding}
    if coding != Name.JPXDecode:
        about |= {"BitsPerComponent": 8, "ColorSpace": _SPACES.get(image.mode, Name.DeviceRGB)}
    return pdf.make_stream(data, Type=Name.XObject, Subtype=Name.Image, **about | more)
