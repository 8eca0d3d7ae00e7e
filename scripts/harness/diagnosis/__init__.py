"""The step that explains a result. It may build and run again; the report then only prints."""
