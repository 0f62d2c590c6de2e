"""Recording proofs, and answering from them."""
