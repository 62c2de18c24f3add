"""The local page. A GET gives a screen; a POST changes a file, and answers in JSON for templates/web/static/page.js."""
