// The released path of this check.
import "./check/works.mjs";
