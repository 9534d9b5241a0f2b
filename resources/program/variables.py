"""Works out which parts of each variable are worth showing, and where they lie in a running call."""
from typing import Any, Iterator, NamedTuple, Optional

import gdb

from code_map import Function, Loop, Place, Sources
from containers import containers
from heap import WORD, Heap
from node_type import NodeType, bare, is_number, is_own_struct, is_reference, members, pointee

MOST_ELEMENTS = 16
MOST_NUMBERS = 5
MOST_FILLED = 1 << 20
RED_ZONE = 128


class Part(NamedTuple):
    """Something to show. Its address is the variable's plus the first offset; each further offset is added
    after following a pointer. A "node" is one that lies there itself, and an "element" is a pointer in an
    array, which is shown only while it holds a node."""
    name: str
    kind: str
    offsets: tuple[int, ...]
    type: Any = None


def parts(name: str, kind: Any, offsets: tuple[int, ...], node: NodeType, dot: str = ".") -> Iterator[Part]:
    target = pointee(kind)
    if node.matches(target):
        shown = "&" + name if is_reference(kind) else name
        yield Part(shown, "element" if "[" in name else "pointer", offsets)
    elif node.matches(kind):
        if "[" not in name:
            yield Part("&" + name, "node", offsets)
    elif target is not None and len(offsets) < 3:
        if is_reference(kind):
            yield from parts(name, target, offsets + (0,), node)
        elif is_own_struct(target):
            yield from parts(f"({name})" if name[0] == "*" else name, target, offsets + (0,), node, "->")
        else:
            yield from parts("*" + name, target, offsets + (0,), node)
    elif is_own_struct(kind):
        for field in members(kind):
            inner = field.name if name == "this" else name + dot + field.name
            yield from parts(inner, field.type, offsets[:-1] + (offsets[-1] + field.offset,), node)
    elif kind.code == gdb.TYPE_CODE_ARRAY and (element := bare(kind.target())).sizeof:
        for i in range(min(MOST_ELEMENTS, kind.sizeof // element.sizeof)):
            offset = offsets[-1] + i * element.sizeof
            yield from parts(f"{name}[{i}]", element, offsets[:-1] + (offset,), node)


def contains(kind: Any, wanted: Any) -> bool:
    """Whether the type, or something that lies in it, passes the test."""
    if wanted(kind):
        return True
    if kind.code == gdb.TYPE_CODE_ARRAY:
        return contains(bare(kind.target()), wanted)
    return is_own_struct(kind) and any(contains(field.type, wanted) for field in members(kind))


def may_hold_address(kind: Any) -> bool:
    return bool(kind.sizeof >= WORD and kind.code not in (gdb.TYPE_CODE_FLT, gdb.TYPE_CODE_ARRAY)
                and not is_own_struct(kind))


class Variable:
    """A variable of the source."""

    def __init__(self, symbol: Any, node: Optional[NodeType]) -> None:
        kind = bare(symbol.type)
        self.refers = is_reference(kind)
        kind = bare(kind.target()) if self.refers else kind
        self.symbol = symbol
        self.name: str = symbol.name
        self.line: int = symbol.line
        self.argument: bool = symbol.is_argument
        self.size: int = kind.sizeof or 0
        self.parts = list(parts(symbol.name, kind, (0,), node)) if node else []
        if is_number(kind):
            self.parts = [Part(symbol.name, "number", (0,), kind)]
        # An argument that is a whole container is a copy of one that is shown already.
        is_copy = self.argument and not self.refers and pointee(kind) is None
        self.containers = [] if node or is_copy else list(containers(symbol.name, kind))
        self.holds_numbers = not self.refers and self.size <= MOST_FILLED and contains(kind, is_number)
        self.holds_nodes = node is not None and not self.refers and contains(kind, node.matches)
        self.holds_addresses = contains(kind, may_hold_address)
        self.stretches = bool(getattr(kind, "dynamic", False))
        # From the stack pointer at the start of a call, or None if only gdb can say.
        self.offset: Optional[int] = None


def symbols_in(block: Any) -> list[Any]:
    return [s for s in block if (s.is_variable or s.is_argument) and s.name != "__PRETTY_FUNCTION__"
            and s.addr_class not in (gdb.SYMBOL_LOC_OPTIMIZED_OUT, gdb.SYMBOL_LOC_UNRESOLVED)]


def blocks_at(address: int) -> Iterator[Any]:
    block = gdb.block_for_pc(address)
    while block is not None and not block.is_static and not block.is_global:
        yield block
        block = block.superblock


def local_symbols(function: Function) -> dict[int, dict[tuple[int, int, str], Any]]:
    """The symbols in scope at each stop, outermost first."""
    return {address: {(block.start, block.end, symbol.name): symbol
                      for block in reversed(list(blocks_at(address))) for symbol in symbols_in(block)}
            for address in function.stops}


def global_symbols(functions: list[Function], sources: Sources) -> list[Any]:
    units = {(f.block.static_block.start, f.block.static_block.end): f.block for f in functions}
    return [symbol for block in units.values() for outer in (block.global_block, block.static_block)
            for symbol in outer if symbol.is_variable and symbol.addr_class == gdb.SYMBOL_LOC_STATIC
            and sources.index_of(symbol.symtab) is not None]


class Scopes:
    """A function's variables, and those in scope at each of its stops."""

    def __init__(self, symbols: dict[int, dict[tuple[int, int, str], Any]], node: Optional[NodeType]) -> None:
        distinct = {key: symbol for scope in symbols.values() for key, symbol in scope.items()}
        made = {key: Variable(symbol, node) for key, symbol in distinct.items()}
        self.statics = [v for v in made.values() if v.symbol.addr_class == gdb.SYMBOL_LOC_STATIC]
        self.all = [v for v in made.values() if v not in self.statics]
        self.at = {address: [made[key] for key in scope if made[key] in self.all]
                   for address, scope in symbols.items()}
        self.measured = False
        for variables in self.at.values():
            for variable in [v for v in variables if v.parts and v.parts[0].kind == "number"][MOST_NUMBERS:]:
                variable.parts = []

    def measure(self, frame: Any, stack_pointer: int) -> None:
        caller = frame.older()
        top = int(caller.read_register("sp")) if caller else stack_pointer + 2 ** 23
        for variable in self.all:
            address = locate(variable, frame)[0]
            if not (variable.stretches or variable.refers) and stack_pointer - RED_ZONE <= address < top:
                variable.offset = address - stack_pointer
        self.measured = True


def locate(variable: Variable, frame: Any) -> tuple[int, int]:
    """The address and the size of the variable, or of what it refers to, or zeros."""
    try:
        value = variable.symbol.value(frame) if frame else variable.symbol.value()
        size = value.type.sizeof if variable.stretches and not variable.refers else variable.size
        return (int(value.address), size) if value.address is not None else (0, 0)
    except (gdb.error, OverflowError):
        return 0, 0


class Turns:
    """How a loop that is under way has gone so far."""

    def __init__(self, reads_before: int) -> None:
        self.reads_before = reads_before
        self.count = 0
        self.idle = 0
        self.lists: set[int] = set()
        self.states: set[int] = set()
        self.first_repeat: Optional[int] = None


class Call:
    """One running call of a function, or with no function, the globals."""

    def __init__(self, function: Optional[Function], stack_pointer: int, depth: int, place: Place) -> None:
        self.function = function
        self.stack_pointer = stack_pointer
        self.depth = depth
        self.place = place
        self.resumed = False
        self.ended = False
        self.loops: dict[Loop, Turns] = {}
        self.spans: dict[Variable, tuple[int, int]] = {}
        self.visible: list[Variable] = []
        self.waiting: dict[Variable, bytes] = {}

    def begin(self, scopes: Scopes, frame: Any, heap: Heap) -> None:
        """Finds the variables, and replaces the stack's garbage in them with the pattern for "unset"."""
        if not scopes.measured:
            scopes.measure(frame, self.stack_pointer)
        for variable in scopes.all:
            if variable.offset is not None:
                self.spans[variable] = self.stack_pointer + variable.offset, variable.size
                is_judged = variable.parts or variable.holds_nodes or variable.holds_numbers
                if not variable.argument and (is_judged or variable.containers):
                    heap.unset(*self.spans[variable])

    def reveal(self, heap: Heap) -> None:
        """Shows the variables that the running line has set so far."""
        for variable, data in list(self.waiting.items()):
            if heap.read(self.spans[variable][0], len(data)) != data:
                self.visible.append(variable)
                del self.waiting[variable]

    def look_around(self, in_scope: list[Variable], line: int, frame: Any, heap: Heap) -> None:
        """A variable appears once its declaration has run: it has changed, or its line is past."""
        visible = []
        waiting = {}
        for variable in in_scope:
            if variable.offset is None and (variable.parts or variable.holds_addresses
                                            or variable.containers):
                undeclared = line <= variable.line and not variable.argument
                if undeclared and (variable.stretches or variable.refers):
                    continue
                self.spans[variable] = locate(variable, frame)
            if variable not in self.spans:
                continue
            if not variable.argument and variable not in self.visible and line <= variable.line:
                data = heap.read(self.spans[variable][0], min(variable.size, 256))
                if self.waiting.get(variable, data) == data:
                    waiting[variable] = data
                    continue
            visible.append(variable)
        self.visible, self.waiting = visible, waiting
