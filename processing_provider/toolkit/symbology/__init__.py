"""The symbology of result layers: colours, renderers, labels and legends."""

from __future__ import annotations

from typing import Any, Callable

#: A function that applies a style to a layer.
Style = Callable[[Any], None]
