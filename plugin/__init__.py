"""The desktop shell: registration, menu and translator."""
