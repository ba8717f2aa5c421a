"""The Processing algorithms: one folder for each, in the folder of its group, and their `toolkit`.

Loading the provider imports no scientific library.
"""
