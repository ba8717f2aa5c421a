"""The offsets between electrodes, as the loop closures show them."""
