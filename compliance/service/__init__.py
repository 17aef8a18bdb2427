"""The HTTP API and the web page. It stores nothing."""
