"""The Processing algorithms: thin wrappers, and the layer, style and report code they share.

Loading the provider imports no scientific library. Each wrapper imports those when it runs.
"""
