/**
 * How the formulas of a report are written for the eye: the choices of layout that LaTeX and the page's MathML share, and
 * LaTeX itself. It works on the trees that {@code Printed} gives, and does no algebra.
 */
@NullMarked
package staircase.export.notation;

import org.jspecify.annotations.NullMarked;
