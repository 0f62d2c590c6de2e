"""A programme drawn up before a day, tried on the crashes from that day on."""
