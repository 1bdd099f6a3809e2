// The released path of this check.
import "./check/corpus.mjs";
