"""The command that installs Tesseract or its language packs on this system."""

import platform
import shlex
from collections.abc import Sequence
from contextlib import suppress

# By the system's name: the installer, the program's package, and that of a language.
_PACKAGES = {
    "debian": ("sudo apt-get install", "tesseract-ocr", "tesseract-ocr-{dashed}"),
    "fedora": ("sudo dnf install", "tesseract", "tesseract-langpack-{name}"),
    "arch": ("sudo pacman -S", "tesseract", "tesseract-data-{name}"),
    "alpine": ("sudo apk add", "tesseract-ocr", "tesseract-ocr-data-{name}"),
    "darwin": ("brew install", "tesseract", "tesseract-lang"),
    "windows": ("conda install -c conda-forge", "tesseract", "tesseract"),
}
_SCRIPTS = {
    "greek": "grek",
    "latin": "latn",
    "cyrillic": "cyrl",
    "coptic": "copt",
    "syriac": "syrc",
}


def install_command(languages: Sequence[str], with_program: bool) -> str:
    known = (_PACKAGES[name] for name in _system_names() if name in _PACKAGES)
    installer, program, pack = next(known, _PACKAGES["debian"])
    packs = [pack.format(name=name, dashed=_debians(name)) for name in languages]
    return f"{installer} {shlex.join(dict.fromkeys([program] * with_program + packs))}"


def _debians(language: str) -> str:
    """Debian names a script's pack by its code in ISO 15924."""
    folder, _, name = language.lower().replace("_", "-").rpartition("/")
    return f"{folder}-{_SCRIPTS.get(name, name[:4])}" if folder else name


def _system_names() -> list[str]:
    with suppress(OSError):
        release = platform.freedesktop_os_release()
        return [release["ID"], *release.get("ID_LIKE", "").split()]
    return [platform.system().lower()]
