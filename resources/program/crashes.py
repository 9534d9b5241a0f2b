"""Tells what kind of fault a signal stands for, and which expression of the line is to blame."""
import re
from typing import Any, Iterator, Optional

import gdb

from code_map import Place, Sources
from heap import PAGE, UNSET_POINTER, Heap
from line_text import PATH

DOUBLE_FREE, BAD_FREE, OUT_OF_MEMORY = 1, 2, 3


def own_frames(sources: Sources) -> Iterator[tuple[Any, Place]]:
    """The innermost frames that run the program's own lines."""
    frame = gdb.newest_frame()
    if gdb.solib_name(frame.pc()) or frame.name() is None or frame.find_sal().symtab is None:
        gdb.execute("sharedlibrary", to_string=True)
        frame = gdb.newest_frame()
    for _ in range(200):
        if frame is None:
            return
        if place := sources.place_of(frame.find_sal()):
            yield frame, place
        try:
            frame = frame.older()
        except gdb.error:
            return


def evaluate(expression: str) -> Optional[int]:
    try:
        return int(gdb.parse_and_eval(expression)) % 2 ** 64
    except (gdb.error, ValueError):
        return None


def culprit(line: str, low: int, high: int, followed: bool) -> str:
    """The first pointer on the line whose value lies between these, as it is written there."""
    for match in re.finditer(PATH, line.split("//")[0]):
        path = match[0]
        names = [path[:arrow.start()] for arrow in re.finditer("->", path)]
        if not followed or re.search(r"(^|[(=,;])\s*\*\s*$", line[:match.start()]):
            names.append(path)
        for name in names:
            value = evaluate(name)
            if value is not None and low <= value <= high:
                return re.sub(r"^\((.*)\)$", r"\1", re.sub(r"\s", "", name))
    this = evaluate("this")
    return "this" if this is not None and low <= this <= high else ""


def holds_unset(frame: Any) -> bool:
    """Processors do not report the address of an access that is far outside the address space."""
    for register in frame.architecture().registers("general"):
        value = frame.read_register(register)
        if value.type.sizeof == 8 and 0 <= int(value) % 2 ** 64 - UNSET_POINTER < PAGE:
            return True
    return False


def diagnose(signal: str, heap: Heap, sources: Sources, fallback: Place) -> dict[str, Any]:
    _, trouble, address, _ = heap.status()
    code = evaluate("$_siginfo.si_code")
    if not trouble:
        address = evaluate("$_siginfo._sifields._sigfault.si_addr") or 0
    stack_pointer = int(gdb.newest_frame().read_register("sp"))
    unreported = code == 128
    unset = 0 <= address - UNSET_POINTER < PAGE or (unreported and holds_unset(gdb.newest_frame()))
    frame, place = next(own_frames(sources), (None, fallback))
    if frame:
        frame.select()
    block = heap.block_at(address, PAGE)
    fault: dict[str, Any] = {"place": place, "address": block.start if block else 0}

    def blame(kind: str, low: int, high: int) -> dict[str, Any]:
        return {**fault, "kind": kind, "name": culprit(sources.text(place), low, high, not trouble)}

    if trouble == OUT_OF_MEMORY:
        return {**fault, "kind": "memory"}
    if trouble == DOUBLE_FREE:
        return blame("double-free", address, address)
    if trouble == BAD_FREE:
        return blame("unset-free" if unset else "bad-free", address, address)
    if signal not in ("SIGSEGV", "SIGBUS") or (code is not None and not 0 < code <= 128):
        kind = {"SIGFPE": "division", "SIGABRT": "abort"}.get(signal, "signal")
        return {**fault, "kind": kind, "name": signal}
    if unset:
        return blame("unset", UNSET_POINTER, UNSET_POINTER)
    if address < PAGE and not unreported:
        return blame("null", 0, 0)
    if block and block.freed:
        return blame("freed", block.start, block.start + block.size)
    if block:
        return {**fault, "kind": "overrun", "name": str(block.size)}
    return {**fault, "kind": "stack" if -65536 < address - stack_pointer < 2 ** 28 else "wild"}


def input_has_ended(heap: Heap) -> bool:
    """The GNU C library keeps this in the first word of a stream."""
    flags = heap.word(heap.status()[3]) % 2 ** 32
    return flags >> 16 == 0xFBAD and bool(flags & 0x10)
