"""What PolyStep asks of this run."""
import json
from typing import Any

with open("request.json", encoding="utf-8") as file:
    REQUEST: dict[str, Any] = json.load(file)

# What memory holds until it is set.
UNSET_BYTE = bytes([REQUEST["fill"]])
