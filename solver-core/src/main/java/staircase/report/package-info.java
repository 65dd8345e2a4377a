/** The report: the result of a request as an immutable tree of named values, and its JSON. Public API. */
@NullMarked
package staircase.report;

import org.jspecify.annotations.NullMarked;
