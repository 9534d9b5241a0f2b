"""Finds the functions of the program's own files, their loops, and the addresses at which to stop."""
import os
import re
from typing import Any, Iterator, Optional

import gdb

# The index of a source file, and a line in it.
Place = tuple[int, int]


class Sources:
    """The program's own files."""

    def __init__(self, files: list[list[str]]) -> None:
        self.indexes = {os.path.realpath(path): index for index, paths in enumerate(files) for path in paths}
        self.known: dict[str, Optional[int]] = {}
        self.lines = []
        for paths in files:
            with open(paths[0], encoding="utf-8") as file:
                self.lines.append(file.read().split("\n"))

    def index_of(self, symtab: Any) -> Optional[int]:
        if symtab is None:
            return None
        name = symtab.filename
        if name not in self.known:
            self.known[name] = self.indexes.get(os.path.realpath(symtab.fullname()))
        return self.known[name]

    def place_of(self, line: Any) -> Optional[Place]:
        index = self.index_of(line.symtab)
        return None if index is None or not line.line else (index, line.line)

    def text(self, place: Place) -> str:
        lines = self.lines[place[0]]
        return lines[place[1] - 1] if place[1] <= len(lines) else ""


class Loop:
    """The code from `start` to `end`. Each turn begins at `head`."""

    def __init__(self, head: int, end: int, place: Place) -> None:
        self.head = self.start = head
        self.end = end
        self.place = place

    def holds(self, address: int) -> bool:
        return self.start <= address <= self.end


class Function:
    """A function of the program, with the line of each address at which it is stopped."""

    def __init__(self, block: Any, sources: Sources) -> None:
        self.block = block
        self.name = short_name(block.function.name)
        self.stops: dict[int, Place] = {}
        self.returns: set[int] = set()
        self.loops: dict[int, Loop] = {}
        code = gdb.selected_inferior().architecture().disassemble(block.start, block.end - 1)
        places: dict[int, Place] = {}
        starts: list[int] = []
        last = -1
        place = sources.place_of(gdb.find_pc_line(block.start)) or (0, 1)
        symbol = block.function
        self.place = (place[0], symbol.line) if 0 <= place[1] - symbol.line <= 2 else place
        for instruction in code:
            address = instruction["addr"]
            if address > last:
                line = gdb.find_pc_line(address)
                last = line.last or address
                starts.append(address)
                before, place = place, sources.place_of(line) or place
                if place != before:
                    self.stops[address] = place
            places[address] = place
            if re.match(r"(rep\w* )?ret", instruction["asm"]):
                self.returns.add(address)
                self.stops[address] = place
        # The second entry of the line table is where the arguments are in place.
        self.entry = starts[min(1, len(starts) - 1)]
        self.stops[self.entry] = places[self.entry]
        self.closing = max((places[address] for address in self.returns), default=None)
        self.follow_jumps(code, places)
        for loop in self.loops.values():
            loop.place = loop_statement(loop, self, sources)

    def follow_jumps(self, code: list[Any], places: dict[int, Place]) -> None:
        for instruction in code:
            match = re.search(r"0x([0-9a-f]+) <", instruction["asm"])
            origin, target = instruction["addr"], int(match[1], 16) if match else 0
            if target not in places or target < self.entry:
                continue
            if target <= origin and not any(target <= address <= origin for address in self.returns):
                self.loops[target] = Loop(target, origin, places[origin])
            if target in self.loops or places[target] != places[origin]:
                self.stops[target] = places[target]
        # A loop that begins with another is entered at that one's test, which follows its body.
        for outer in self.loops.values():
            for inner in self.loops.values():
                if outer.holds(inner.end):
                    outer.start = min(outer.start, inner.start)


def loop_statement(loop: Loop, function: Function, sources: Sources) -> Place:
    """The jump back of `while (1)` carries the line of the body's first statement."""
    file, line = loop.place
    nested = {other.place for other in function.loops.values() if other is not loop and loop.holds(other.end)}
    for above in range(line, function.place[1] - 1, -1):
        if (file, above) not in nested and re.search(r"\b(while|for|do|goto)\b", sources.text((file, above))):
            return file, above
    return loop.place


def short_name(name: str) -> str:
    """Drops parameters and template arguments: Poly<int>::add(Poly<int>&) becomes Poly::add."""
    name = name.replace("(anonymous namespace)::", "")
    name, word, sign = name.partition("operator")
    while (shorter := re.sub(r"<[^<>]*>", "", name)) != name:
        name = shorter
    sign = "()" if sign.startswith("()") else sign.split("(")[0]
    return name.split("(")[0] + word + sign


def functions(sources: Sources) -> Iterator[Function]:
    section = re.search(r"0x(\w+) - 0x(\w+) is \.text", gdb.execute("info files", to_string=True))
    address, end = (int(section[1], 16), int(section[2], 16)) if section else (0, 0)
    while address < end:
        block = gdb.block_for_pc(address)
        while block is not None and block.superblock is not None and not block.superblock.is_static:
            block = block.superblock
        if block is None or block.function is None:
            address += 1
            continue
        generated = block.function.name.startswith(("_GLOBAL__", "__static_initialization", "__tcf_"))
        if not generated and sources.place_of(gdb.find_pc_line(block.start)):
            yield Function(block, sources)
        address = max(block.end, address + 1)
