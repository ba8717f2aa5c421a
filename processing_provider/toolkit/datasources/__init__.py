"""Where the data of a run come from: addresses, dependencies, and snapshots of layers."""
