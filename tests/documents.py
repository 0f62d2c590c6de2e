"""The text of a report, whatever its format."""

import docx
import lxml.html
import openpyxl


def word_text(path):
    document = docx.Document(path)
    cells = [cell.text for table in document.tables for row in table.rows for cell in row.cells]
    return "\n".join([*(one.text for one in document.paragraphs), *cells])


def page_text(path):
    """Less the proofs' inner lines, which name rules and columns by their ids."""
    tree = lxml.html.parse(path).getroot()
    for hidden in tree.xpath("//style | //script | //details[@class='proof']/ul | //*[@id='shared']"):
        hidden.drop_tree()
    return "\n".join(tree.itertext())


def book_text(path):
    rows = (row for sheet in openpyxl.load_workbook(path, data_only=True) for row in sheet.iter_rows(values_only=True))
    return "\n".join(cell for row in rows for cell in row if isinstance(cell, str))
