"""Toolbox group: 2-D sections under a profile."""
