// The released path of this check.
import "./check/shapes.mjs";
