from lxml import html

from generator.render import tables


def finished(rows, merge=0):
    cells = "".join("<tr>" + "".join(f'<td class="number">{cell}</td>' for cell in row) + "</tr>" for row in rows)
    body = html.fragment_fromstring(f'<figure><table data-merge="{merge}"><tbody>{cells}</tbody></table></figure>')
    tables.finish(body)
    return body


def test_equal_cells_merge_only_within_the_group_to_their_left():
    body = finished([("a", "x", 1), ("a", "x", 2), ("b", "x", 3)], merge=2)
    cells = [[(cell.text, cell.get("rowspan")) for cell in row] for row in body.iter("tr")]
    assert cells == [[("a", "2"), ("x", "2"), ("1", None)], [("2", None)], [("b", None), ("x", None), ("3", None)]]


def test_padding_puts_decimal_points_in_line():
    styles = [cell.get("style") for cell in finished([("12.5",), ("3.25",), ("100",)]).iter("td")]
    assert styles == ["padding-left:1.8ch;padding-right:1.8ch", "padding-left:2.8ch", "padding-right:3.3ch"]
