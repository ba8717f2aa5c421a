"""How each kind of destination is written: files, tables of a database, and servers."""
