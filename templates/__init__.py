"""Jinja2 page layouts, one folder a back end."""
