"""Pictures as SVG, shared by the HTML, the Word report and the workbench."""
