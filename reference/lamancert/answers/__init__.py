"""From a proof to an answer that the verifier has accepted, in the labels of the caller."""
