"""The offsets between electrodes, as the loops show them."""
