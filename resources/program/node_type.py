"""Finds the node type in the debug information, guesses its fields, and reads their values."""
import math
import re
import struct
import sys
from fractions import Fraction
from typing import Any, Iterable, Iterator, NamedTuple, Optional

import gdb

from request import UNSET_BYTE

COEF_NAMES = (r"co?e?f|xishu|factor", r"^(c|x|a|xs|k)$", r"val|num|data|base|^co")
EXP_NAMES = (r"^(p|e|exp|pow|power|deg)_?x$|^x_?(exp|pow)", r"exp|pow|deg|zhishu|cishu",
             r"^(e|z|zs|n|p|y|ex)$", r"ind|idx|ord|rank")
OTHER_POWER = r"^(?:(?:p|e|exp|expo|pow|power|deg)_?)?([yz])(?:_?(?:exp|pow|deg|p$|e$)\w*)?$"
NEXT_NAMES = (r"next", r"link|nxt|succ", r"^(?!.*(pre|prior|back|last))")


class Field(NamedTuple):
    """A member of a struct, which may lie inside another member, as data.coef does."""
    name: str
    offset: int
    type: Any


def bare(kind: Any) -> Any:
    return kind.strip_typedefs().unqualified()


def is_number(kind: Any) -> bool:
    return kind.code in (gdb.TYPE_CODE_INT, gdb.TYPE_CODE_FLT) and kind.sizeof > 1


def is_own_struct(kind: Any) -> bool:
    return kind.code == gdb.TYPE_CODE_STRUCT and not (kind.tag or "").startswith(("std::", "_"))


def is_reference(kind: Any) -> bool:
    return kind.code in (gdb.TYPE_CODE_REF, gdb.TYPE_CODE_RVALUE_REF)


def pointee(kind: Any) -> Any:
    """What a pointer, a reference or a smart pointer leads to, or None."""
    if kind.code == gdb.TYPE_CODE_PTR or is_reference(kind):
        return bare(kind.target())
    if kind.code == gdb.TYPE_CODE_STRUCT and re.match(r"std::(unique|shared)_ptr<", kind.tag or ""):
        return bare(kind.template_argument(0))
    return None


def members(kind: Any) -> Iterator[Field]:
    """The direct and inherited members that lie in the object."""
    for field in kind.fields():
        if getattr(field, "bitpos", None) is None or field.bitsize or field.artificial:
            continue
        inner = bare(field.type)
        if (field.is_base_class or not field.name) and inner.code == gdb.TYPE_CODE_STRUCT:
            yield from (each._replace(offset=each.offset + field.bitpos // 8) for each in members(inner))
        elif field.name:
            yield Field(field.name, field.bitpos // 8, inner)


def leaves(kind: Any) -> Iterator[Field]:
    for field in members(kind):
        if is_own_struct(field.type) or (field.type.code == gdb.TYPE_CODE_STRUCT
                                         and (field.type.tag or "").startswith("std::pair<")):
            for leaf in leaves(field.type):
                yield Field(f"{field.name}.{leaf.name}", field.offset + leaf.offset, leaf.type)
        else:
            yield field


def rank(field: Field, patterns: tuple[str, ...]) -> int:
    name = re.sub(r"^m_|^_|_$", "", field.name.split(".")[-1].lower())
    return next((len(patterns) - i for i, pattern in enumerate(patterns) if re.search(pattern, name)), 0)


def fit(pair: tuple[Field, Field]) -> int:
    floats: list[bool] = [field.type.code == gdb.TYPE_CODE_FLT for field in pair]
    return 2 * (rank(pair[0], COEF_NAMES) + rank(pair[1], EXP_NAMES)) + 3 * (floats[0] - floats[1])


def term_fields(numbers: list[Field]) -> tuple[Field, Field]:
    """Which of two or more numbers are the coefficient and the exponent."""
    return max(((c, e) for c in numbers for e in numbers if c is not e), key=fit)


class NodeType:
    """A struct with a pointer to its own type and at least two numbers."""

    def __init__(self, kind: Any, numbers: list[Field], links: list[Field]) -> None:
        self.name: str = kind.tag
        self.size: int = kind.sizeof
        self.numbers = numbers
        self.links = links
        self.coef, self.exp = term_fields(numbers)
        self.next = max(links, key=lambda link: rank(link, NEXT_NAMES))
        letters = {field.name.lower(): field for field in numbers}
        if {"x", "y"} < letters.keys():
            self.exp = letters["x"]
            self.coef = max(numbers, key=lambda field: field.name.lower() not in ("x", "y", "z"))

    def other_powers(self) -> list[tuple[str, Field]]:
        """The fields that hold powers of y and z, each after its letter."""
        found = [(re.match(OTHER_POWER, field.name.split(".")[-1].lower()), field) for field in self.numbers
                 if field is not self.coef and field is not self.exp]
        return [(match[1], field) for match, field in found if match]

    def matches(self, kind: Any) -> bool:
        return kind is not None and kind.code == gdb.TYPE_CODE_STRUCT and kind.tag == self.name

    def choose(self, names: list[str]) -> bool:
        """Takes the named fields, if it has them all."""
        found = [next((f for f in fields if name in (f.name, f.name.split(".")[-1])), None)
                 for name, fields in zip(names, (self.numbers, self.numbers, self.links))]
        if found[0] is None or found[1] is None or found[2] is None:
            return False
        self.coef, self.exp, self.next = found[0], found[1], found[2]
        return True

    def describe(self) -> dict[str, Any]:
        return {"name": self.name, "numbers": [f.name for f in self.numbers],
                "links": [f.name for f in self.links],
                "fields": [self.coef.name, self.exp.name, self.next.name],
                "floatBytes": self.coef.type.sizeof if self.coef.type.code == gdb.TYPE_CODE_FLT else 0}


def node_types(kinds: Iterable[Any]) -> list[NodeType]:
    """The candidates among these types and all that they lead to, the likeliest first."""
    found: list[NodeType] = []
    seen: set[str] = set()
    waiting = [bare(kind) for kind in kinds]
    while waiting:
        kind = waiting.pop()
        if kind.code == gdb.TYPE_CODE_ARRAY:
            waiting.append(bare(kind.target()))
        elif pointee(kind) is not None:
            waiting.append(pointee(kind))
        elif is_own_struct(kind) and (key := kind.tag or str([f.name for f in kind.fields()])) not in seen:
            seen.add(key)
            waiting += [field.type for field in members(kind)]
            numbers = [field for field in leaves(kind) if is_number(field.type)]
            links = [field for field in leaves(kind) if kind.tag and is_own_link(field.type, kind.tag)]
            if links and len(numbers) >= 2:
                found.append(NodeType(kind, numbers, links))
    return sorted(found, key=lambda node: (-fit((node.coef, node.exp)), node.name))


def is_own_link(kind: Any, tag: str) -> bool:
    target = pointee(kind)
    return target is not None and target.code == gdb.TYPE_CODE_STRUCT and target.tag == tag


def number(data: bytes, kind: Any) -> Optional[str]:
    """An integer or a fraction, with a float rounded to the digits that it can hold. None if unset."""
    if data == UNSET_BYTE * len(data):
        return None
    if kind.code == gdb.TYPE_CODE_INT:
        return str(int.from_bytes(data, sys.byteorder, signed="unsigned" not in (kind.name or "")))
    size = len(data)
    value = float(gdb.Value(data, kind)) if size > 8 else struct.unpack("f" if size == 4 else "d", data)[0]
    if not math.isfinite(value):
        return None
    if value.is_integer() and abs(value) < 2 ** 53:
        return str(int(value))
    return str(Fraction(f"{value:.{7 if size == 4 else 15}g}"))


def small_integer(text: Optional[str]) -> Optional[int]:
    return int(text) if text is not None and "/" not in text and abs(int(text)) < 2 ** 31 else None
