"""Order files: their formats, layout, edits and reports."""
