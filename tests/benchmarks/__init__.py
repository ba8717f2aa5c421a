"""Speed and accuracy figures. Nothing here runs in `make test`."""
