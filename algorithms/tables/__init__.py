"""The one table reader: from a text file or a workbook to columns with known roles and units."""
