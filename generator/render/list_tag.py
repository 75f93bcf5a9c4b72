"""A Jinja tag that names a list in one statement, as Jinja has no comprehensions.

{% list names = place.label for place in places if place.id in results %}
"""

from jinja2 import nodes
from jinja2.ext import Extension
from jinja2.parser import Parser


class ListTag(Extension):
    tags = {"list"}  # noqa: RUF012

    def parse(self, parser: Parser) -> list[nodes.Node]:
        line = next(parser.stream).lineno
        name = parser.stream.expect("name").value
        parser.stream.expect("assign")
        append = nodes.Getattr(nodes.Name(name, "load"), "append", "load")
        loops = _loop(parser, nodes.ExprStmt(nodes.Call(append, [parser.parse_expression()], [], None, None)))
        return [nodes.Assign(nodes.Name(name, "store"), nodes.List([]), lineno=line), loops.set_lineno(line)]


def _loop(parser: Parser, innermost: nodes.Node) -> nodes.Node:
    """`for … in … if …`, around any further loops."""
    parser.stream.expect("name:for")
    target = parser.parse_assign_target(extra_end_rules=("name:in",))
    parser.stream.expect("name:in")
    items = parser.parse_expression(with_condexpr=False)
    test = parser.parse_expression(with_condexpr=False) if parser.stream.skip_if("name:if") else None
    body = _loop(parser, innermost) if parser.stream.current.test("name:for") else innermost
    return nodes.For(target, items, [body], [], test, False)
