"""How results look: colours, styles of layers, plots and the report page."""

from __future__ import annotations

from typing import Any, Callable

#: A function that dresses a layer.
Style = Callable[[Any], None]
