/** A report as a file for another program: LaTeX, CSV, and scripts for other systems. It starts at {@link staircase.export.Export}. */
@NullMarked
package staircase.export;

import org.jspecify.annotations.NullMarked;
