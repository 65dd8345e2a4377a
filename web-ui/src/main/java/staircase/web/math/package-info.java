/** Reads the formulas of a report, and sets them in MathML and LaTeX. It does no algebra. */
package staircase.web.math;
