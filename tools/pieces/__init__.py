"""The pieces of W and omega: where they lie, what each holds, and the proof of its error bound."""
