"""From a neutral document to LaTeX, Typst, HTML and PDF. Layout only: nothing here calculates."""
