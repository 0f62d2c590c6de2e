"""The stages run as a whole: the pipeline, the job of each command, and the workbench."""
