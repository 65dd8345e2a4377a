/** One class for each task, and a few for what tasks share. A task joins a reader, the mathematics and the words, and does no algebra itself. */
@NullMarked
package staircase.task;

import org.jspecify.annotations.NullMarked;
