"""The fonts that a PDF holds. Pango takes another in silence when it cannot find the one that was asked for."""

import io

from generator.errors import InputError, Problem


def families_in(pdf: bytes) -> set[str]:
    from pikepdf import Dictionary, Name, Pdf

    with Pdf.open(io.BytesIO(pdf)) as opened:
        dictionaries = (it for it in opened.objects if isinstance(it, Dictionary))
        return {str(it.FontFamily) for it in dictionaries if it.get(Name.Type) == Name.FontDescriptor}


def fallback_error(families: set[str]) -> InputError:
    message = (
        f"text fell back to {', '.join(sorted(families))} in place of the report's fonts, so no file was written. "
        "If a template's style asks for a font that is not installed, take that away or name its file under "
        "report.fonts. Otherwise set TMPDIR to a folder whose path is all ASCII, and run the command again."
    )
    return InputError(Problem("PDF", None, message))
