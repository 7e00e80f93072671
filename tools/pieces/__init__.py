"""The pieces of W: where they lie, what each holds, and the proof of its error bound."""
