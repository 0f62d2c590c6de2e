"""Recording how a result came about, and answering `why` and `verify` from that record."""
