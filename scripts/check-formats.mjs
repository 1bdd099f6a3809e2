// The released path of this check.
import "./check/formats.mjs";
