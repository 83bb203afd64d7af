"""The template workbooks: a kit that builds calculation sheets, and one short module for each workbook."""
