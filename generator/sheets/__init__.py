"""Tables in and out: any spreadsheet file as rows of text, and rows as CSV or XLSX."""
