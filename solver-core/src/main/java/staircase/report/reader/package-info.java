/**
 * The one typed reader of a report, which the text form, the exports, the command line and the page share. It starts at
 * {@link staircase.report.reader.ReportReader}, and has a class for each kind of object in a report.
 *
 * <p>A key's name and the meaning of its absence are settled here. An absent list reads as empty, and a method such as
 * {@code hasSolutions} tells the two apart where that matters. A value that is returned bare, and has no stated default,
 * must be there: asking for it otherwise throws {@link IllegalArgumentException}. Reports of every release can be read,
 * and so can the parts that a run announces before it ends.
 */
@NullMarked
package staircase.report.reader;

import org.jspecify.annotations.NullMarked;
