/** Sets the formulas of a report in MathML, and writes its numbers for the eye. It does no algebra. */
package staircase.web.math;
