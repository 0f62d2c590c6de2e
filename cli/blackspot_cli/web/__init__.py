"""The workbench in the browser. Its pages call ``blackspot.workbench`` and decide nothing."""
